import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, type IComponent } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import { Notice } from "../../Shared/Notice";
import type { IAnswer, IQuestion } from "../Document/Format";
import { ReadAgain } from "../Files";
import type { Workspace } from "../Workspace";

/** What went wrong last, and one question at a time, since its answer may settle the others. */
export const Messages = Memo(function Messages(workspace: Workspace) {
  const { problem } = workspace;
  const [question] = workspace.Document.Questions;
  return Layout.Col(
    Utils.Let(problem.Value, (text) => Notice(text, "error", () => (problem.Value = undefined))),
    Utils.Let(question, (question) => Question(workspace, question)),
  );
});

/** The table stays in view under it, so that the user can see what an answer does. */
function Question(workspace: Workspace, question: IQuestion): IComponent {
  const Accept = () => {
    workspace.Document.Accept(question);
    workspace.FocusTable();
  };
  const Button = ({ label, choices, isShown }: IAnswer) =>
    isShown
      ? Common.Button(Accept, [Common.Icon(Common.CheckIcon, { label: "As shown:" }), label])
      : Common.Button(() => ReadAgain(workspace, choices), label);
  const answers = Layout.Flex(
    question.answers.map((answer) => Button(answer).Id(answer.label)),
    { wrap: true },
  );
  return Notice([question.text, answers.WithStyle({ margin: "6px 0 2px" })], "warning", Accept);
}
