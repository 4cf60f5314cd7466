// An ordinary three.js scene. It knows nothing of the panel that tunes it.
import * as THREE from "three";

export const material = new THREE.MeshStandardMaterial({ color: 0xff8800, roughness: 0.35 });
export const mesh = new THREE.Mesh(new THREE.TorusKnotGeometry(1, 0.32, 160, 24), material);
export const light = new THREE.DirectionalLight(0xffffff, 3);
export const motion = { spin: !matchMedia("(prefers-reduced-motion: reduce)").matches };

const scene = new THREE.Scene().add(mesh, light, new THREE.HemisphereLight(0xbfd4ff, 0x202028, 0.8));
scene.background = new THREE.Color(0x14161c);
light.position.set(2, 3, 4);

const camera = new THREE.PerspectiveCamera(40);
camera.position.z = 7;

const canvas = document.body.appendChild(document.createElement("canvas"));
canvas.style.cssText = "display: block; width: 100%; height: 100%";
const context = canvas.getContext("webgl2");
if (context) Animate(new THREE.WebGLRenderer({ canvas, context }));
else canvas.replaceWith("This browser gives no WebGL 2, so the scene is not drawn.");

function Animate(renderer: THREE.WebGLRenderer): void {
  new ResizeObserver(() => {
    renderer.setDrawingBufferSize(canvas.clientWidth, canvas.clientHeight, devicePixelRatio);
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.updateProjectionMatrix();
  }).observe(canvas);

  const timer = new THREE.Timer();
  renderer.setAnimationLoop((time) => {
    const turn = timer.update(time).getDelta() / 2;
    if (motion.spin) mesh.rotation.y = (mesh.rotation.y + turn) % (2 * Math.PI);
    renderer.render(scene, camera);
  });
}
