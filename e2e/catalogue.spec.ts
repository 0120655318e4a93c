import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import {
  addSample,
  sampleDeposit,
  thesaurus,
  thesaurusBase,
  writeForeignBag,
} from "../scripts/testing/catalogue-samples";
import { datestone } from "../scripts/testing/cli";
import { writeTree } from "../scripts/testing/packages";
import { encodePng } from "../shared/preview/png";
import { sampleModel } from "../shared/sample/ifc-model";
import { expect, test } from "./support/test";

async function fill(catalogue: string) {
  const abbey = {
    Identifier: "A-1",
    name: "Abbey church",
    latitude: "53.8677",
    longitude: "10.685",
    postalLocality: "Lübeck",
    completionDate: "1351",
    architect: "Unknown master",
  };
  const school = {
    Identifier: "S-1",
    name: "Design school",
    latitude: "51.8393",
    longitude: "12.2274",
    postalLocality: "Dessau",
    completionDate: "1926",
    architecturalStyle: "Bauhaus",
    floorCount: "4",
    numberOfRooms: "60",
    buildingArea: "5,200 m²",
  };
  await addSample(catalogue, sampleDeposit("a", abbey, ["nave.e57"]), "2019-03-01", [
    encodePng({ width: 1, height: 1, rgba: Uint8Array.of(90, 120, 130, 255) }),
  ]);
  const revised = sampleDeposit(
    "b",
    { ...abbey, name: "St Mary's", architecturalStyle: ["Gothic", `${thesaurusBase}gothic`] },
    ["tower.e57"],
  );
  await addSample(catalogue, revised, "2023-06-01");
  await addSample(catalogue, sampleDeposit("s", school, ["school.ifc"]));
}

test("a curator searches the catalogue, watches a vocabulary, and links a new deposit to both", async ({
  launch,
  home,
  scratch,
}) => {
  await fill(path.join(home, "catalogue"));
  const app = await launch();
  const { page } = app;
  const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true });
  const tab = (name: string | RegExp) => page.getByRole("tab", { name, exact: true });
  const results = page.getByRole("listbox", { name: "Buildings" }).getByRole("option");
  const details = page.getByRole("region", { name: "The chosen building" });
  await app.menu("catalogue");

  await test.step("add a package, and search", async () => {
    await app.willChoose(writeForeignBag(path.join(scratch, "bag"), "Title: Water mill\n"));
    await button("Add a package").click();
    await page.getByRole("menuitem", { name: "From a folder…" }).click();
    await expect(results).toHaveText([/Design school/, /St Mary's/, /Water mill/]);
    await expect(results.locator("img")).toHaveJSProperty("naturalWidth", 1);
    const facets = [
      ["Search names, descriptions and files", "nave", /St Mary's/],
      ["Place", "lubeck", /St Mary's/],
      ["Style", "bau", /Design/],
      ["File format", "PDF", /Water/],
      ["Year, to", "1400", /St Mary's/],
      ["Storeys, from", "3", /Design/],
      ["Rooms, to", "60", /Design/],
      ["Area in m², from", "5000", /Design/],
    ] as const;
    for (const [label, value, found] of facets) {
      await page.getByRole("search").getByLabel(label, { exact: true }).fill(value);
      await expect(results).toHaveText([found]);
      await button("Clear the search").press("Enter");
      await expect(results).toHaveCount(3);
    }
  });

  await test.step("a building's timeline, and its state on a date", async () => {
    await page.locator('.pin[title="St Mary\'s"]').click();
    await expect(details).toContainText("tower.e57");
    await app.expectAccessible();
    await tab("Timeline (2)").click();
    await expect(details.getByRole("listitem").first()).toContainText("− Abbey church+ St Mary's");
    await button("Show as it was then").last().click();
    await expect(details.getByRole("heading", { level: 2 })).toHaveText("Abbey church");
    await expect(details).not.toContainText("tower.e57");
    await page.getByLabel("As it was on").fill("2018-12-31");
    await expect(details).toContainText("Nothing had been deposited by then.");
  });

  await test.step("observe from a file, then from a URL, and see what the changes touch", async () => {
    await app.setTheme("dark");
    writeFileSync(path.join(scratch, "terms.ttl"), thesaurus(1));
    await tab("Data sets").click();
    await button("Observe a data set…").click();
    await page.getByLabel("Name", { exact: true }).fill("Terms");
    await app.willChoose(path.join(scratch, "terms.ttl"));
    await button("Choose a file…").click();
    await button("Observe").click();

    let requests = 0;
    const server = createServer((_, response) =>
      response.end(++requests === 1 ? "<html></html>" : thesaurus(2)),
    ).unref();
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    await button("Observe a new version…").click();
    await page.getByLabel("From the web").check();
    await page.getByLabel("Web address").fill(`http://127.0.0.1:${(server.address() as AddressInfo).port}/terms`);
    await button("Fetch and observe").click();
    await expect(page.getByRole("dialog")).toContainText("is a web page");
    await app.expectAccessible();
    await button("Fetch and observe").click();
    const changes = page.getByRole("region", { name: "Changes" });
    await expect(changes).toContainText("1 inserted, 1 deleted, 2 changed.");
    await expect(changes.getByRole("listitem").first()).toContainText(/Gothic \(medieval\).*St Mary's.*style: Gothic/i);
    server.close();
    expect(requests).toBe(2);
    await app.expectAccessible();

    await app.willChoose(path.join(scratch, "first.nt"));
    await button("Save version 1 as N-Triples").click();
    await expect(page.getByText("Version 1 is saved")).toBeVisible();
    expect(readFileSync(path.join(scratch, "first.nt"), "utf8")).toContain('"doors"@en');
  });

  await test.step("SPARQL", async () => {
    await app.setTheme("light");
    await tab("SPARQL").click();
    await page.getByLabel("SPARQL query").press("Control+Enter");
    await expect(page.getByRole("region", { name: "Answer" }).getByRole("row")).toHaveText([
      "nameyearstyle",
      "Water mill",
      "St Mary's1351Gothic",
      "Design school1926Bauhaus",
    ]);
    await app.expectAccessible();
  });

  await test.step("a snapshot restores a building that was lost", async () => {
    const snapshot = path.join(scratch, "snapshot.zip");
    await app.willChoose(snapshot);
    await button("Snapshot").click();
    await page.getByRole("menuitem", { name: /^Save/ }).click();
    await expect(page.getByText("The snapshot is written and verified")).toBeVisible();
    rmSync(path.join(home, "catalogue"), { recursive: true });
    await tab("Buildings").click();
    await expect(page.getByText("No buildings yet")).toBeVisible();
    await button("Snapshot").click();
    await page.getByRole("menuitem", { name: "Restore from a ZIP or tar file…" }).click();
    await expect(results).toHaveCount(3);
  });

  await test.step("a new deposit takes over a known building, and its links reach the package", async () => {
    await app.menu("new-deposit");
    await app.willChoose(writeTree(path.join(scratch, "project"), { "house.ifc": sampleModel() }));
    await button("Add a folder…").click();
    await app.inspected();
    await app.goTo("Describe");
    await page.getByRole("textbox", { name: "Latitude" }).fill("53.8679, 10.685");
    await page.keyboard.press("Enter");
    await expect(page.getByText("22 m away")).toBeVisible();
    await button("Take over from St Mary's").click();
    const identifiers = page.getByRole("textbox", { name: "Building identifier" });
    await expect(identifiers.first()).toHaveValue(/^urn:uuid:/);
    await expect(identifiers.last()).toHaveValue("A-1");
    await tab("Concept links").click();
    const chosenValue = page.getByLabel("Another value or class");
    await chosenValue.fill("gothic");
    await page.getByRole("option").first().click();
    await expect(chosenValue).toHaveValue("Gothic");
    await chosenValue.blur();
    await app.menu("undo");
    await expect(chosenValue, "a value that has left the deposit is no longer chosen").toHaveValue("");
    await app.menu("redo");
    await chosenValue.clear();
    await chosenValue.blur();
    await button(/^Accept the \d close matches$/).click();
    await button("Remove the link from window to windows").click();
    await expect(button("Accept the link from window to windows")).toBeVisible();
    await page.getByLabel("Another value or class").fill("roof");
    await page.getByRole("option").first().click();
    await page.getByLabel("Concept", { exact: true }).fill("dessau");
    await page.getByRole("option", { name: /Bauhaus/ }).click();
    await button("Link them").click();
    await expect(page.getByRole("list", { name: "Linked" })).toContainText("chosen by a person");
    await app.expectAccessible();

    await app.saved();
    const deposit = await page.locator("[data-save-state]").getAttribute("title");
    const out = path.join(scratch, "package");
    const flags = [
      "--set",
      "object.creator=Survey office",
      "--set",
      "object.dateCreated=2024-05-06",
      "--submitter",
      "Survey office",
    ];
    expect(datestone(["pack", deposit!, "--out", out, ...flags], { DATESTONE_HOME: home })).toMatchObject({
      status: 0,
    });
    const enriched = readFileSync(path.join(out, "data/metadata/enriched.ttl"), "utf8");
    expect(enriched).toContain("Upright parts that enclose space");
    expect(enriched).not.toContain(`${thesaurusBase}windows`);
    await app.menu("catalogue");
    await expect(tab("Timeline (3)")).toBeVisible();
  });
});

test("buildings that share a model's number are shown apart, with the files that a version changed", async ({
  launch,
  home,
}) => {
  cpSync(path.join(__dirname, "fixtures/v2/home/catalogue"), path.join(home, "catalogue"), { recursive: true });
  const app = await launch();
  const { page } = app;
  await app.menu("catalogue");
  const results = page.getByRole("listbox", { name: "Buildings" }).getByRole("option");
  await expect(results).toHaveText([/Old mill/, /Town school/]);
  await results.first().click();
  await page.getByRole("tab", { name: /Timeline/ }).click();
  await expect(page.getByText("File removed")).toBeVisible();
  await expect(page.getByText("Archive desk · It names the tenants.")).toBeVisible();
});
