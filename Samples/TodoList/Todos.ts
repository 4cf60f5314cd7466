import { RememberModel } from "lithium-ts/Runtime";

export interface ITodo {
  readonly id: number;
  readonly title: string;
}

const Examples: readonly ITodo[] = [
  { id: 1, title: "Bake the light maps" },
  { id: 2, title: "Fix the door's collider" },
  { id: 3, title: "Record footsteps" },
];

/** The list, and the only ways in which it changes. */
export const RememberTodos = () =>
  RememberModel(
    { items: Examples, nextId: Examples.length + 1 },
    {
      Add: ({ items, nextId }, title: string) => ({ items: [{ id: nextId, title }, ...items], nextId: nextId + 1 }),
      Remove: (todos, id: number) => ({ ...todos, items: todos.items.filter((todo) => todo.id !== id) }),
      Reverse: (todos) => ({ ...todos, items: todos.items.toReversed() }),
    },
  );
