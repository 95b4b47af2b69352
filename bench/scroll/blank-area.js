/**
 * For each picture of the page (a JPEG in base 64), the px of the box's height that show no row.
 * The rows are black and the page is white.
 */
export async function blankHeights(pictures, box) {
  const { top, left, width, height } = box.getBoundingClientRect();
  const heights = [];
  for (const picture of pictures) {
    const image = new Image();
    image.src = `data:image/jpeg;base64,${picture}`;
    await image.decode();
    // The browser scales its pictures down, so this stretches a line down the middle of the box to one pixel for each px.
    const scale = image.width / innerWidth;
    const line = new OffscreenCanvas(1, height).getContext('2d');
    line.drawImage(image, (left + width / 2) * scale, top * scale, 1, height * scale, 0, 0, 1, height);
    const reds = line.getImageData(0, 0, 1, height).data.filter((_, index) => index % 4 === 0);
    heights.push(reds.filter((red) => red > 127).length);
  }
  return heights;
}
