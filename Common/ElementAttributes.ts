// Attributes under the names that HTML, SVG and MathML give them.

type Texts<TName extends string> = Record<TName, string>;
type Numbers<TName extends string> = Record<TName, number | string>;
type Flags<TName extends string> = Record<TName, boolean>;

export interface IGlobalAttributes
  extends
    Texts<"accesskey" | "autocapitalize" | "enterkeyhint" | "exportparts" | "id" | "inputmode" | "lang">,
    Texts<"is" | "part" | "role" | "slot" | "title">,
    Numbers<"tabindex">,
    Flags<"autofocus" | "inert"> {
  contenteditable: boolean | "true" | "false" | "plaintext-only";
  dir: "ltr" | "rtl" | "auto";
  draggable: boolean | "true" | "false";
  hidden: boolean | "until-found";
  popover: boolean | "auto" | "manual" | "hint";
  spellcheck: boolean | "true" | "false";
  translate: "yes" | "no";
}

type Hyperlink = Texts<"href" | "hreflang" | "ping" | "referrerpolicy" | "rel" | "target" | "type"> & {
  download: string | boolean;
};
type Sized = Numbers<"width" | "height">;
type FormControl = Texts<"form" | "name"> & Flags<"disabled">;
type Submitter = Texts<
  "formaction" | "formenctype" | "formmethod" | "formtarget" | "popovertarget" | "popovertargetaction"
> &
  Flags<"formnovalidate">;
type TextEntry = Texts<"autocomplete" | "autocorrect" | "dirname" | "placeholder"> &
  Numbers<"maxlength" | "minlength" | "value"> &
  Flags<"readonly" | "required">;
type Media = Texts<"crossorigin" | "preload" | "src"> & Flags<"autoplay" | "controls" | "loop" | "muted">;
type Cell = Numbers<"colspan" | "rowspan"> & Texts<"headers">;
type Edit = Texts<"cite" | "datetime">;

export interface IAttributesByTag {
  a: Hyperlink;
  area: Hyperlink & Texts<"alt" | "coords" | "shape">;
  audio: Media;
  base: Texts<"href" | "target">;
  blockquote: Texts<"cite">;
  button: FormControl & Submitter & Texts<"command" | "commandfor" | "value"> & { type: "button" | "submit" | "reset" };
  canvas: Sized;
  col: Numbers<"span">;
  colgroup: Numbers<"span">;
  data: Numbers<"value">;
  del: Edit;
  details: Flags<"open"> & Texts<"name">;
  dialog: Flags<"open"> & Texts<"closedby">;
  embed: Sized & Texts<"src" | "type">;
  fieldset: FormControl;
  form: Texts<"accept-charset" | "action" | "autocomplete" | "enctype" | "method" | "name" | "rel" | "target"> &
    Flags<"novalidate">;
  iframe: Sized & Texts<"allow" | "loading" | "name" | "referrerpolicy" | "sandbox" | "src"> & Flags<"allowfullscreen">;
  img: Sized &
    Texts<"alt" | "crossorigin" | "decoding" | "fetchpriority" | "loading" | "referrerpolicy"> &
    Texts<"sizes" | "src" | "srcset" | "usemap"> &
    Flags<"ismap">;
  input: FormControl &
    Submitter &
    TextEntry &
    Sized &
    Texts<"accept" | "alt" | "capture" | "list" | "pattern" | "src" | "type"> &
    Numbers<"max" | "min" | "size" | "step"> &
    Flags<"checked" | "indeterminate" | "multiple">;
  ins: Edit;
  label: Texts<"for">;
  li: Numbers<"value">;
  link: Texts<"as" | "crossorigin" | "href" | "integrity" | "media" | "rel" | "sizes" | "type">;
  map: Texts<"name">;
  meta: Texts<"charset" | "content" | "media" | "name">;
  meter: Numbers<"high" | "low" | "max" | "min" | "optimum" | "value">;
  object: Sized & Texts<"data" | "form" | "name" | "type">;
  ol: Numbers<"start"> & Flags<"reversed"> & Texts<"type">;
  optgroup: Texts<"label"> & Flags<"disabled">;
  option: Texts<"label"> & Numbers<"value"> & Flags<"disabled" | "selected">;
  output: Texts<"for" | "form" | "name">;
  progress: Numbers<"max" | "value">;
  q: Texts<"cite">;
  select: FormControl & Texts<"autocomplete"> & Numbers<"size" | "value"> & Flags<"multiple" | "required">;
  slot: Texts<"name">;
  source: Sized & Texts<"media" | "sizes" | "src" | "srcset" | "type">;
  style: Texts<"media" | "nonce">;
  td: Cell;
  textarea: FormControl & TextEntry & Numbers<"cols" | "rows"> & Texts<"wrap">;
  th: Cell & Texts<"abbr" | "scope">;
  time: Texts<"datetime">;
  track: Texts<"kind" | "label" | "src" | "srclang"> & Flags<"default">;
  video: Media & Sized & Texts<"poster"> & Flags<"playsinline">;
}

// prettier-ignore
export type MathAttributes = Numbers<
  | "accent" | "accentunder" | "columnspan" | "depth" | "display" | "displaystyle" | "encoding" | "fence" | "form"
  | "height" | "largeop" | "linethickness" | "lspace" | "mathbackground" | "mathcolor" | "mathsize" | "mathvariant"
  | "maxsize" | "minsize" | "movablelimits" | "rowspan" | "rspace" | "scriptlevel" | "separator" | "stretchy"
  | "symmetric" | "voffset" | "width" | "xmlns"
>;

// prettier-ignore
export type SvgAttributes = Numbers<
  | "x" | "y" | "z" | "x1" | "y1" | "x2" | "y2" | "cx" | "cy" | "dx" | "dy" | "fx" | "fy" | "fr" | "r" | "rx" | "ry"
  | "width" | "height" | "d" | "points" | "pathLength" | "viewBox" | "preserveAspectRatio" | "xmlns" | "href"
  | "xmlns:xlink" | "xlink:href" | "xml:lang" | "xml:space"
  | "focusable" | "transform" | "transform-origin" | "rotate" | "offset" | "orient" | "refX" | "refY" | "spreadMethod"
  | "color" | "cursor" | "display" | "filter" | "mask" | "opacity" | "overflow" | "visibility" | "paint-order"
  | "pointer-events" | "vector-effect" | "dominant-baseline" | "letter-spacing" | "lengthAdjust" | "textLength"
  | "startOffset" | "markerWidth" | "markerHeight" | "in" | "in2" | "result" | "mode" | "operator" | "type" | "values"
  | "stdDeviation" | "baseFrequency" | "numOctaves" | "seed" | "scale" | "radius" | "k1" | "k2" | "k3" | "k4"
  | "attributeName" | "begin" | "end" | "dur" | "from" | "to" | "by" | "path" | "repeatCount" | "calcMode" | "keyTimes"
  | "keySplines" | "additive" | "accumulate"
  | `fill${"" | "-opacity" | "-rule"}`
  | `stroke${"" | "-dasharray" | "-dashoffset" | "-linecap" | "-linejoin" | "-miterlimit" | "-opacity" | "-width"}`
  | `clip-${"path" | "rule"}`
  | `marker-${"start" | "mid" | "end"}`
  | `font-${"family" | "size" | "style" | "weight"}`
  | `text-${"anchor" | "decoration"}`
  | `${"stop" | "flood"}-${"color" | "opacity"}`
  | `${"shape" | "text" | "image"}-rendering`
  | `${"gradient" | "pattern"}Transform`
  | `${"clipPath" | "filter" | "gradient" | "marker" | "mask" | "maskContent" | "pattern" | "patternContent" | "primitive"}Units`
>;
