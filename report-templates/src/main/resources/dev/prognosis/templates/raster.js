// Draws a part's skin without a graphics card, as the report's pictures are drawn. Each pixel keeps its triangle, so a
// new map only colours them again, and the pointer finds its node at once.
const noValue = 0xb9c1c8;

function rasterise({ points, corners }, view, width, height) {
  const [right, up, towards] = view.axes;
  const scale = view.zoom * Math.min(width / view.width, height / view.height);
  const place = (x, y, z) => {
    const [a, b, c] = [x - view.centre[0], y - view.centre[1], z - view.centre[2]];
    const along = (axis) => scale * (axis[0] * a + axis[1] * b + axis[2] * c);
    return [width / 2 + along(right), height / 2 - along(up), along(towards)];
  };
  const p = new Float32Array(points.length);
  for (let k = 0; k < p.length; k += 3) p.set(place(points[k], points[k + 1], points[k + 2]), k);
  const count = corners.length / 3;
  const triangle = new Int32Array(width * height).fill(-1);
  const [depth, second, third] = [0, 0, 0].map(() => new Float32Array(width * height));
  const normals = new Float32Array(corners.length);
  const plot = (pixel, t, u, v, z) => {
    if (triangle[pixel] >= 0 && z <= depth[pixel]) return;
    triangle[pixel] = t;
    depth[pixel] = z;
    second[pixel] = u;
    third[pixel] = v;
  };
  const dot = clamp((0.9 * scale * Math.hypot(view.width, view.height)) / Math.sqrt(count), 1, height / 30);

  for (let t = 0; t < count; t++) {
    const a = 3 * corners[3 * t], b = 3 * corners[3 * t + 1], c = 3 * corners[3 * t + 2];
    const bx = p[b] - p[a], by = p[b + 1] - p[a + 1], bz = p[b + 2] - p[a + 2];
    const cx = p[c] - p[a], cy = p[c + 1] - p[a + 1], cz = p[c + 2] - p[a + 2];
    // A triangle with two equal corners is a line, and one with three a dot.
    const radius = b !== c ? 0 : a === b ? dot : Math.max(1, height / 150);
    const area = bx * cy - cx * by;
    const length = Math.hypot(by * cz - bz * cy, bz * cx - bx * cz, area) || 1;
    normals[3 * t] = (by * cz - bz * cy) / length;
    normals[3 * t + 1] = (bz * cx - bx * cz) / length;
    normals[3 * t + 2] = area / length;
    const left = Math.max(0, Math.ceil(p[a] + Math.min(0, bx, cx) - radius));
    const last = Math.min(width - 1, p[a] + Math.max(0, bx, cx) + radius);
    const bottom = Math.min(height - 1, p[a + 1] + Math.max(0, by, cy) + radius);
    for (let y = Math.max(0, Math.ceil(p[a + 1] + Math.min(0, by, cy) - radius)); y <= bottom; y++) {
      for (let x = left; x <= last; x++) {
        const dx = x - p[a], dy = y - p[a + 1];
        if (radius) {
          const u = clamp((dx * bx + dy * by) / (bx * bx + by * by || 1), 0, 1);
          const room = radius - Math.hypot(dx - u * bx, dy - u * by);
          if (room >= 0) plot(y * width + x, t, u, 0, p[a + 2] + u * bz + room);
        } else {
          const u = (dx * cy - cx * dy) / area, v = (bx * dy - dx * by) / area;
          if (u >= -1e-5 && v >= -1e-5 && u + v <= 1 + 1e-5) plot(y * width + x, t, u, v, p[a + 2] + u * bz + v * cz);
        }
      }
    }
  }

  const solid = (t) => t >= 0 && corners[3 * t + 1] !== corners[3 * t + 2];
  function outlined(pixel, other) {
    const s = triangle[pixel], t = triangle[other];
    if (s === t) return false;
    if (s < 0 || t < 0) return solid(Math.max(s, t));
    if (!solid(s) || !solid(t)) return false;
    const bend = normals[3 * s] * normals[3 * t] + normals[3 * s + 1] * normals[3 * t + 1] + normals[3 * s + 2] * normals[3 * t + 2];
    const facing = Math.min(Math.abs(normals[3 * s + 2]), Math.abs(normals[3 * t + 2]));
    return Math.abs(bend) < 0.82 || Math.abs(depth[pixel] - depth[other]) * facing > 12;
  }
  const light = new Float32Array(width * height).map((_, pixel) => {
    const t = triangle[pixel];
    if ((pixel % width && outlined(pixel, pixel - 1)) || (pixel >= width && outlined(pixel, pixel - width))) return 0.3;
    return solid(t) ? Math.min(1, 0.7 + 0.3 * Math.abs(1.15 * normals[3 * t + 2] - 0.2 * normals[3 * t] - 0.4 * normals[3 * t + 1])) : 1;
  });
  // The position in `corners` of the corner that is nearest to a pixel.
  const corner = (pixel) => {
    const u = second[pixel], v = third[pixel];
    return 3 * triangle[pixel] + (1 - u - v >= Math.max(u, v) ? 0 : u >= v ? 1 : 2);
  };
  return { width, height, scale, place, triangle, depth, second, third, light, corner };
}

function colourOf(map, value) {
  if (Number.isNaN(value)) return noValue;
  let band = 0;
  while (band < map.colours.length - 1 && value > map.edges[band + 1]) band++;
  return map.colours[band];
}

function paintRaster(raster, slots, map) {
  const image = new ImageData(raster.width, raster.height);
  const { triangle, second, third, light } = raster;
  const values = map.values;
  for (let pixel = 0; pixel < triangle.length; pixel++) {
    const first = 3 * triangle[pixel];
    let colour = 0xffffff;
    if (first >= 0) {
      const a = values[slots[first]], b = values[slots[first + 1]], c = values[slots[first + 2]];
      const u = second[pixel], v = third[pixel];
      let value = a + u * (b - a) + v * (c - a);
      // Corners with one value pull together, which keeps the border between two inputs straight.
      if (map.categorical || Number.isNaN(value)) {
        const pull = (own) => (Object.is(own, a) ? 1 - u - v : 0) + (Object.is(own, b) ? u : 0) + (Object.is(own, c) ? v : 0);
        value = pull(a) >= Math.max(pull(b), pull(c)) ? a : pull(b) >= pull(c) ? b : c;
      }
      colour = colourOf(map, value);
    }
    image.data[4 * pixel] = light[pixel] * (colour >> 16);
    image.data[4 * pixel + 1] = light[pixel] * ((colour >> 8) & 255);
    image.data[4 * pixel + 2] = light[pixel] * (colour & 255);
    image.data[4 * pixel + 3] = 255;
  }
  return image;
}
