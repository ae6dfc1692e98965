import { answer } from "./answer.js";

addEventListener("message", ({ data: request }) => {
  // The deadline runs from here, so that a slow download does not count against a formula.
  postMessage({ begun: true });
  for (const reply of answer(request)) postMessage(reply);
});
