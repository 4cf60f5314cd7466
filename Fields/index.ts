export { DefineField } from "./Base/DefineField";
export { CreateDrag } from "./Base/Drag";
export { CreateEntry, type IEntry, type IEntryOptions } from "./Base/Entry";
export { CommitEdits } from "./Base/Edits";
export { InputClass } from "./Base/Look";
export type {
  FieldSource,
  IControlledSource,
  IControlProps,
  IField,
  IFieldOptions,
  ISeveralValues,
  IUncontrolledSource,
  IValueSource,
} from "./Base/Types";
export { Bind, type IBindOptions } from "./Bindings/Bind";
export { BoundChanges, NotifyBound } from "./Bindings/Registry";
export type { IBinding } from "./Bindings/Types";
export type { Choices, IChoiceOptions } from "./Choices/Choices";
export { Dropdown, type IDropdownOptions } from "./Choices/Dropdown";
export { FormatNumber, WithUnit } from "./Numbers/Format";
export type { INumberOptions } from "./Numbers/NumberBox";
export { FloatField, IntField, type INumberFieldOptions } from "./Numbers/NumberField";
export { ParseNumber, type IParseNumberOptions, type ParsedNumber } from "./Numbers/Parse";
export { ConstrainNumber, StepNumber, type INumberRange } from "./Numbers/Range";
export { TextField, type ITextFieldOptions } from "./TextField";
export { Toggle } from "./Toggle";
export { FlagsField, type IFlagsFieldOptions } from "./Choices/FlagsField";
export { MultiSelect, type IMultiSelectOptions } from "./Choices/MultiSelect";
export { ObjectField, type IObjectFieldOptions } from "./Choices/ObjectField";
export { RadioGroup, type IRadioGroupOptions } from "./Choices/RadioGroup";
export { FormatColor, ParseColor } from "./Colors/Color";
export type { ColorValue, IColor, IColorOptions } from "./Colors/Types";
export { ColorField, type IColorFieldOptions } from "./Colors/ColorField";
export type { Swatches } from "./Colors/Swatches";
export { CustomField, type ICustomFieldOptions } from "./CustomField";
export { FileField, type IFileFieldOptions } from "./FileField";
export { GradientToCss, type IGradientCssOptions } from "./Gradients/Css";
export type { IGradientFieldOptions } from "./Gradients/Editor/Model";
export { EvaluateGradient } from "./Gradients/Evaluate";
export { GradientEditor, GradientField } from "./Gradients/GradientField";
export { SampleGradient, type ISampleGradientOptions } from "./Gradients/Sample";
export type { GradientBlend, IAlphaStop, IColorStop, IGradient, IGradientOptions } from "./Gradients/Types";
export { ImageField, type IImageFieldOptions } from "./ImageField";
export { Monitor, type IMonitorOptions, type MonitorSource } from "./Monitor";
export type { IPartsOptions } from "./Numbers/Parts";
export { SearchField, type ISearchFieldOptions } from "./SearchField";
export { AngleField, type IAngleFieldOptions } from "./Sliders/AngleField";
export { MinMaxSlider, type IMinMax, type IMinMaxSliderOptions } from "./Sliders/MinMaxSlider";
export { IntSlider, Slider, type ISliderOptions, type ISliderRange } from "./Sliders/Slider";
export type { IVectorOptions } from "./Vectors/Axes";
export { RectField } from "./Vectors/RectField";
export type { IRect, IVector2, IVector3, IVector4 } from "./Vectors/Types";
export { Vector2Field, type IVector2Options } from "./Vectors/Vector2Field";
export { Vector3Field, Vector4Field } from "./Vectors/VectorField";
export type { SampleArray } from "./Base/Samples";
export { EvaluateCurve } from "./Curves/Evaluate";
export { SampleCurve, type ISampleCurveOptions } from "./Curves/Sample";
export type { CurveEnd, ICurve, ICurveKey } from "./Curves/Types";
export { CurveEditor, CurveField } from "./Curves/CurveField";
export type { Curves, ICurveAxis, ICurveFieldOptions, ICurveInfo } from "./Curves/Options";
export { EvaluateEasing, FormatEasing, ParseEasing, type Easing } from "./Easings/Easing";
export { EasingField } from "./Easings/EasingField";
