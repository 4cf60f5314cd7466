import { parseTemplate } from "ivi/html/parser";
import { compileTemplate } from "ivi/template/compiler";

// ivi declares these as `const enum`s, which its JavaScript does not export.
const htmlTemplate = 0;
const blockNode = 0;

/**
 * A Babel plugin that runs ivi's own template compiler at build time, as its bundler plugins do: each `html` template
 * becomes a module-level descriptor, and the parser stays out of the bundle. It hoists no handlers; the app does that.
 */
export function IviTemplates({ types, template }) {
  return {
    visitor: {
      Program(program) {
        program.unshiftContainer("body", template.statement.ast`import { _h, _hE, _T, _t } from "ivi";`);
      },
      TaggedTemplateExpression(path) {
        if (!path.get("tag").isIdentifier({ name: "html" })) return;
        const { quasis, expressions } = path.node.quasi;
        const strings = quasis.map((quasi) => quasi.value.cooked);
        const { roots } = compileTemplate(parseTemplate(strings, htmlTemplate, () => false));
        const [block] = roots;
        if (roots.length !== 1 || block.type !== blockNode) {
          throw path.buildCodeFrameError("Give this template exactly one root element.");
        }

        const factory =
          typeof block.template === "string"
            ? template.expression.ast`_hE(${types.stringLiteral(block.template)})`
            : template.expression.ast`_h(${types.stringLiteral(block.template.join(""))})`;
        const codes = [block.flags, block.props, block.child, block.state, block.data].map(types.valueToNode);
        const name = path.scope.generateUid("template");
        const descriptor = types.callExpression(types.identifier("_T"), [factory, ...codes]);
        path.find((part) => part.parentPath.isProgram()).insertBefore(template.ast`const ${name} = ${descriptor};`);

        const values = types.arrayExpression(block.exprs.map((index) => expressions[index]));
        path.replaceWith(template.expression.ast`_t(${name}, ${values})`);
      },
    },
  };
}
