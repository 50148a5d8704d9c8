import { REPORT_LIMITS } from "../../../model/report-details.js";
import { randomId } from "../offline/add-report.js";
import { writeFile } from "../offline/files.js";
import type { Link } from "../offline/link.js";

/** Enough to read a label, at a few hundred kilobytes: it may have to go out on one bar of signal. */
const LONGEST_SIDE = 1600;
const QUALITIES = [0.75, 0.4];

/** Shrinks a picture, which also strips it of where and when it was taken, and gives the name under which it is kept. */
export async function keepPhoto(link: Link, picture: Blob): Promise<string> {
  const image = await createImageBitmap(picture);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [image.width, image.height].map((side) => Math.ceil(side * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();
  for (const quality of QUALITIES) {
    const jpeg = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/jpeg", quality));
    if (!jpeg || jpeg.size > REPORT_LIMITS.photoBytes) continue;
    const photoId = randomId();
    // Safari's private tabs store bytes, but no Blob.
    await writeFile(link, photoId, await jpeg.arrayBuffer());
    return photoId;
  }
  throw new Error("The picture cannot be made small enough.");
}
