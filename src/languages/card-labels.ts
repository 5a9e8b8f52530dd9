import type { Language } from "./language.ts";
import { isEnglish } from "./tags.ts";

/** What MDN's translators wrote in bold, before cards had markers. */
const FORMER_LABELS = {
  note: ["Hinweis", "Nota", "Note", "メモ", "참고", "Примечание", "备注", "備註"],
  warning: ["Warnung", "Advertencia", "Attention", "警告", "경고", "Aviso", "Предупреждение"],
  callout: [
    "Aufruf",
    "Observación",
    "Remarque",
    "注目",
    "알림",
    "Observação",
    "Сноска",
    "标注",
    "標註",
  ],
};

const COLON = /\s*[:：]\s*$/;

/** The kind of card that a bold label names, in a language other than English. */
export function cardKindOf(label: string, { tag, strings }: Language): string | undefined {
  if (isEnglish(tag) || !COLON.test(label)) return undefined;
  const bare = (text: string): string => text.replace(COLON, "").toLowerCase();
  const known = [...Object.entries(FORMER_LABELS), ...Object.entries(strings.cards)];
  return known.find(([, labels]) => [labels].flat().map(bare).includes(bare(label)))?.[0];
}
