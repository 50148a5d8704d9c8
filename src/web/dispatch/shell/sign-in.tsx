import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Api } from "../../client/api.js";
import { Brand } from "../../design/brand.js";
import { TextField } from "../../design/fields.js";
import { Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { Form } from "../requests/form.js";
import "./sign-in.css";

interface SignInProps {
  /** Whether the key that was in use has just been refused. */
  wasRefused: boolean;
  onKey: (key: string) => void;
}

export function SignIn({ wasRefused, onKey }: SignInProps): VNode {
  const [typed, setTyped] = useState("");
  async function check(): Promise<void> {
    const key = typed.trim();
    if (!/^[!-~]+$/.test(key)) throw new Error("That is not a key. Copy all of it, and nothing else.");
    await new Api(key).get("/keys/current");
    onKey(key);
  }
  return (
    <main class="sign-in stack">
      <Brand />
      <div class="card stack">
        <Heading title="Sign in" detail="Reach the day's quota in the least time." />
        {wasRefused && <Notice tone="warn">That key no longer works. Sign in with another.</Notice>}
        <Form action="Sign in" onSubmit={check}>
          <TextField
            label="Your key"
            type="password"
            required
            hint="The first key is printed when the service first starts. An admin can make you another."
            value={typed}
            onChange={setTyped}
          />
        </Form>
      </div>
    </main>
  );
}
