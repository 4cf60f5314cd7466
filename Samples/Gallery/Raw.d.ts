/** A file's own text. The bundler's configuration provides it. */
declare module "*?raw" {
  const text: string;
  export default text;
}
