import { type Comment, LONGEST_COMMENT } from "../../model/sharing.ts";
import { Section } from "../item/frame.tsx";
import { Action } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { When } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { nameOf } from "./words.ts";

interface CommentsProps {
  itemId: string;
  comments: Comment[];
  mayDelete: (comment: Comment) => boolean;
}

export function Comments({ itemId, comments, mayDelete }: CommentsProps): Markup {
  const action = `/sharing/items/${itemId}/comments`;
  return (
    <Section id="comments" title={t("Comments")}>
      {comments.map((comment) => (
        <article class="sharing-comment">
          <header class="row">
            <strong>{nameOf(comment.author)}</strong>
            <span class="grow muted small">
              <When time={comment.created_at} />
            </span>
            {mayDelete(comment) && (
              <Action
                action={`${action}/${comment.id}/delete`}
                target="#comments"
                icon="trash"
                label={t("Delete the comment")}
                look="quiet small"
                iconOnly
              />
            )}
          </header>
          <p dir="auto">{comment.content}</p>
        </article>
      ))}
      <form
        class="note-adder no-print"
        method="post"
        action={action}
        hx-post={action}
        hx-target="#comments"
        hx-swap="outerHTML"
      >
        <textarea
          id="add-comment"
          name="content"
          rows={2}
          required
          maxlength={LONGEST_COMMENT}
          placeholder={t("Everyone this is shared with can read your comment")}
          aria-label={t("Write a comment")}
        />
        <button type="submit" class="button">{t("Post the comment")}</button>
      </form>
    </Section>
  );
}
