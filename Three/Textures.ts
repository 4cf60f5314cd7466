import { Constants, Describe, Group, Unlisted } from "./Describe";
import type { ThreeNamespace } from "./Namespace";

const Placing = new Set(["offset", "repeat", "center", "rotation"]);

/** The GPU is told these only when the image is uploaded. */
const Uploaded = new Set(
  "wrapS wrapT wrapR magFilter minFilter anisotropy generateMipmaps colorSpace flipY premultiplyAlpha".split(" "),
);

export function DefineTextures(three: ThreeNamespace): void {
  const wrap = Constants(three, {
    Repeat: "RepeatWrapping",
    Clamp: "ClampToEdgeWrapping",
    Mirror: "MirroredRepeatWrapping",
  });
  const filters = { Nearest: "NearestFilter", Linear: "LinearFilter" } as const;
  Describe(
    three.Texture,
    {
      name: { drawer: "text" },
      ...Group("Placement", {
        offset: {},
        repeat: {},
        center: {},
        rotation: { radians: true },
        wrapS: { ...wrap, label: "Wrap U" },
        wrapT: { ...wrap, label: "Wrap V" },
      }),
      ...Group("Sampling", {
        magFilter: { ...Constants(three, filters), label: "Magnify" },
        minFilter: {
          ...Constants(three, {
            ...filters,
            "Nearest, nearest mipmap": "NearestMipmapNearestFilter",
            "Nearest, blended mipmaps": "NearestMipmapLinearFilter",
            "Linear, nearest mipmap": "LinearMipmapNearestFilter",
            "Linear, blended mipmaps": "LinearMipmapLinearFilter",
          }),
          label: "Minify",
        },
        anisotropy: { min: 0, integer: true },
        colorSpace: Constants(three, { None: "NoColorSpace", sRGB: "SRGBColorSpace", Linear: "LinearSRGBColorSpace" }),
      }),
      ...Unlisted("mapping", "channel", "generateMipmaps", "flipY", "premultiplyAlpha", "matrixAutoUpdate", "userData"),
    },
    {
      reference: true,
      onChanged(texture, key) {
        if (Placing.has(key) && !texture.matrixAutoUpdate) texture.updateMatrix();
        // One that is still loading is uploaded when it arrives, and a render target's has no image to upload.
        if (Uploaded.has(key) && texture.image && !texture.isRenderTargetTexture) texture.needsUpdate = true;
      },
    },
  );
}
