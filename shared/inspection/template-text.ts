// Tells what a template or an exporter wrote from what a person did, by its form. No list of whole texts could be complete.
import { fold, wordsOf } from "../i18n";

const setOf = (words: string): Set<string> => new Set(wordsOf(words));

/** The words that forms are made of. A text made of nothing else names the field, and not what belongs in it. */
const formWords = setOf(
  [
    // What is asked for.
    `name title number no nr id code description status address line location
  given first last family middle full surname text value field email longname info information
  nummer bezeichnung beschreibung titel vorname nachname adresse
  naam omschrijving voornaam achternaam adres
  nom prénom numéro titre nombre apellido número descripción título dirección nome cognome sobrenome descrizione descrição
  navn namn nimi numero nazwa numer název číslo имя фамилия название наименование номер описание`,
    // What it is asked of.
    ` project site building storey facility model file drawing document template surface scene job
      projekt gebäude gebaeude gelände gelaende grundstück bauvorhaben bauwerk modell vorlage datei zeichnung
      app gebouw terrein perceel bouwwerk sjabloon projet bâtiment modèle gabarit proyecto edificio modelo plantilla sitio
      progetto modello sito projeto prosjekt bygning bygg byggnad rakennus projekti budynek budynku projektu budova
      проект проекта здание здания участок модель объект объекта`,
    // Who is asked.
    ` author user owner client customer person organization organisation company firm office org windows corporation
      architect designer engineer drafter draftsman drawer modeler modeller manager operator contractor consultant
      admin administrator guest developer authorising authorizing creator
      autor benutzer anwender bearbeiter planer zeichner architekt ingenieur bauherr firma firmen büro
      auteur gebruiker tekenaar opdrachtgever bedrijf organisatie constructeur utilisateur architecte société entreprise
      usuario arquitecto empresa organización autore utente architetto progettista azienda cliente
      автор пользователь организация архитектор`,
    // Trades and parts, which name a model but not its building.
    ` structural structure architectural architecture mechanical electrical plumbing mep hvac civil design construction
      roof wall slab beam column bim cad ifc`,
    // That nothing was entered.
    ` default standard generic new my your our some any not un non used set specified defined known named available
      applicable assigned provided entered empty blank none null nil na tbd tbc tba todo test testing case cases sample dummy temp
      demo placeholder automatically generated import imported export exported copy nobody anyone someone
      neu neues neuer mein nicht definiert angegeben kein keine ohne leer nieuw mijn niet gedefinieerd geen nvt
      nouveau défini sans aucun nuevo definido sin nuovo definito senza novo sem não новый новое не задано определено без`,
  ].join(" "),
);
const joiningWords = setOf("the a an of s x de du del do da di la le el der des van het");

/** One of these spoils a whole name, as in "Undefined Smith". */
const voidWords = setOf(
  `undefined unknown unnamed untitled unspecified unassigned unset anonymous redacted lorem mustermann musterfrau unbekannt unbenannt undefiniert
  onbekend naamloos inconnu desconocido sconosciuto desconhecido неизвестно`,
);

/** Chinese, Japanese and Korean put no spaces between such words. */
const eastAsianForm =
  /^(?:プロジェクト|サイト|デフォルト|建物|敷地|未定義|未設定|名称|名前|番号|名|既定|新規|项目|項目|专案|專案|建筑|建築|场地|名稱|编号|編號|默认|未定义|未命名|作者|用户|组织|組織|프로젝트|건물|이름|번호|기본|\d| )+$/;

const specimen = /^(?:example(?: (?:project|building|model|site|user|org))?|(?:john|jane) doe|doe (?:john|jane))$/;

/** An order to the user: a verb of entering with "here", in either order, or such a verb with the name of a field. */
const enteringWords = setOf(
  `enter insert type fill put add eingeben eintragen einfügen geben vul voer invullen invoeren entrez saisissez saisir indiquez
  introduzca introducir escriba ingrese immettere inserire inserisci insira digite введите укажите ange skriv wprowadź wpisz zadejte`,
);
const hereWords = setOf("here hier ici aquí qui aqui здесь här her tutaj zde");
const eastAsianOrder = /ここに|を入力|在此[处處]?[输輸]入|请输入|입력/;

/** Marks that set off a field to be replaced, as in `<Name>`, `// NAME //` or `%name%`. */
const betweenMarks = /^(?:<[^<>]*>|<<.*>>|\[[^[\]]*\]|\$?\{.*\}|([/#%$*_=?|~@-]).*\1)$/s;

const shortestPart = 3;
const longestCompound = 40;

/** "Projektnummer" and "companyname" are made of form words too. */
function isFormWord(word: string): boolean {
  if (formWords.has(word) || joiningWords.has(word)) return true;
  if (word.length > longestCompound) return false;
  const ends = [0];
  for (let end = shortestPart; end <= word.length; end++) {
    const isPart = (start: number): boolean => end - start >= shortestPart && formWords.has(word.slice(start, end));
    if (ends.some(isPart)) ends.push(end);
  }
  return ends.includes(word.length);
}

/** The folded words, without numbers. "DefaultProject2" has two. */
export function lettersOf(text: string): string[] {
  return fold(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).match(/[\p{L}\p{M}]+/gu) ?? [];
}

export function isMadeOfFormWords(words: string[]): boolean {
  return words.every(isFormWord) && !words.every((word) => joiningWords.has(word));
}

export function isTemplateText(written: string): boolean {
  const text = written.trim();
  if (!/[\p{L}\p{N}]/u.test(text) || betweenMarks.test(text) || eastAsianOrder.test(text)) return true;
  if (!/\p{L}/u.test(text)) return false;
  const words = lettersOf(text);
  const isOrder =
    words.some((word) => enteringWords.has(word)) &&
    (words.some((word) => hereWords.has(word)) ||
      (enteringWords.has(words[0]) && words.slice(1).some((word) => formWords.has(word)) && words.length <= 4));
  return (
    isOrder ||
    isMadeOfFormWords(words) ||
    eastAsianForm.test(text) ||
    specimen.test(words.join(" ")) ||
    (words.length <= 4 && words.some((word) => voidWords.has(word))) ||
    /^(?:(\p{L})\1{2,9}|xx|na|nn|abcd?|xyz|asdf?|qwert[yz]?|foo(?:bar)?)$/u.test(words.join(""))
  );
}

const fileEnding = /\.(?:ifc(?:zip|xml)?|rvt|rte|pl[an]|tpl|dwg|dxf|dgn|skp|vwx|3dm|nw[cd]|db1|stp|step|blend|fcstd)$/i;

export function isPathOrFileName(text: string): boolean {
  return /^(?:[a-z]:[\\/]|\\\\|~?\/[^\s/]+\/|file:)/i.test(text) || fileEnding.test(text);
}

/** As an anonymiser or a GUID leaves it: case and digits change again and again within one word. */
export function isScrambled(text: string): boolean {
  const changes = (word: string): number => word.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g)?.length ?? 0;
  return (text.match(/[A-Za-z\d]{7,}/g) ?? []).some(
    (word) => /[a-z]/.test(word) && changes(word) >= (/\d/.test(word) ? 3 : 4),
  );
}

/** Control characters, an escape that is still there, or text of another encoding that was read as Western. */
export function isGarbled(text: string): boolean {
  return /[\x80-\x9f\ufffd]|\\(?:X[024]?|S|P[A-I])\\|[ÃÂÐÑ][\xa1-\xbf]|[\xa1-\xff]{4}|\?\?/.test(text);
}
