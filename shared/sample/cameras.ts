import { chain, rotationMatrix, subtract, turnAbout, type Pose, type Vec3 } from "../geometry";
import type { Picture } from "../preview";
import type { Scene } from "./scene";

/** Sets `ray` to the direction of a place in the picture, in the camera's frame and at any length. */
type Aim = (x: number, y: number, ray: Vec3) => void;

function expose(scene: Scene, pose: Pose, width: number, height: number, aim: Aim): Picture {
  const rgba = new Uint8Array(4 * width * height).fill(255);
  const r = rotationMatrix(pose.rotation);
  const d: Vec3 = [0.5, 0.5, 0.5];
  const direction: Vec3 = [0.5, 0.5, 0.5];
  for (let pixel = 0; pixel < width * height; pixel++) {
    aim((pixel % width) + 0.5, Math.floor(pixel / width) + 0.5, d);
    const length = Math.sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
    for (let i = 0; i < 3; i++) direction[i] = (r[3 * i] * d[0] + r[3 * i + 1] * d[1] + r[3 * i + 2] * d[2]) / length;
    scene.look(pose.translation, direction);
    for (let i = 0; i < 3; i++) rgba[4 * pixel + i] = scene.colour[i];
  }
  return { width, height, rgba };
}

/** All round, with the x axis in the centre and azimuth growing to the left, as in E57's spherical images. */
export function panorama(scene: Scene, pose: Pose, height: number): Picture {
  return expose(scene, pose, 2 * height, height, (x, y, ray) => {
    ray[0] = Math.cos(Math.PI * (1 - x / height));
    ray[1] = Math.sin(Math.PI * (1 - x / height));
    ray[2] = Math.tan(Math.PI * (0.5 - y / height));
  });
}

/** A pinhole camera, which looks along its -z axis with y up. */
export function photograph(scene: Scene, pose: Pose, width: number, height: number, focalPixels: number): Picture {
  return expose(scene, pose, width, height, (x, y, ray) => {
    ray[0] = x - width / 2;
    ray[1] = height / 2 - y;
    ray[2] = -focalPixels;
  });
}

/** The pose of an upright pinhole camera. */
export function cameraPose(position: Vec3, target: Vec3): Pose {
  const [x, y, z] = subtract(target, position);
  return chain(turnAbout([Math.atan2(Math.hypot(x, y), -z), 0, 0]), turnAbout([0, 0, Math.atan2(-x, y)], position));
}
