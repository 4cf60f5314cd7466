import { Mount } from "lithium-ts/Runtime";
import { TodoList } from "./TodoList";

Mount(new TodoList(), document.body);
