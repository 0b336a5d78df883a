/** What `loadLevel` accepts. It counts as it reads, and refuses as soon as it is past one of these. */
export const FILE_LIMITS = /* @__PURE__ */ Object.freeze({
  /** Bytes in one file. */
  fileBytes: 134_217_728,
  /** Cells stored in all layers together. A layer decompresses to four bytes a cell, and never to more. */
  cells: 33_554_432,
  /** Objects in all layers together. */
  objects: 250_000,
  /** Corners of objects, of placed tiles' shapes and of shapes off the grid. */
  points: 4_000_000,
  /** Properties of all objects and tiles, counting those that each takes from its template or tileset. */
  properties: 1_000_000,
  layers: 16_384,
  /** Groups in groups, classes in classes and templates of templates. */
  nesting: 64,
});
