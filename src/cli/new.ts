import { existsSync } from "node:fs";
import { join } from "node:path";
import { subjectFromSlug, usualSlugOf } from "../catalog/page-kind.ts";
import { folderOf } from "../catalog/slug.ts";
import { sourcesOf, type FileChanges } from "../commit/sources.ts";
import { Database } from "../database/database.ts";
import { readLayer } from "../database/layer.ts";
import { withRecord } from "../database/load.ts";
import { RecordWriter } from "../database/record-writer.ts";
import { notationOf, recordPathOf, TAG_NAME, type Subject } from "../database/subject.ts";
import { isCustomName } from "../database/tokens.ts";
import { subjectCalled } from "../editing/names.ts";
import { memberNamed, withMember, type Member } from "../editing/new-member.ts";
import { newPageText } from "../editing/new-page.ts";
import { starterRecord } from "../editing/new-record.ts";
import { startTranslation } from "../editing/new-translation.ts";
import { directoryFor } from "../editing/placement.ts";
import { pageNamed, slugFromArgument } from "../editing/subtree.ts";
import type { Lookups } from "../macros/macro.ts";
import type { Project } from "../project/project.ts";
import { lookupsOf } from "../site/site.ts";
import { InputError } from "../source/diagnostic.ts";
import { inferSyntax } from "../tokens/infer-syntax.ts";
import { UsageError, type Command, type CommandInput } from "./command.ts";
import { editing, type Apply } from "./edit.ts";
import { namedLocales } from "./languages.ts";
import { projectFrom, recordsToEdit, SITE_FLAGS, validSite } from "./project.ts";
import { shownPath } from "./report.ts";

/** What the page at a slug or a URL documents, or would. */
function subjectAt(address: string, { catalog, database }: Lookups): Subject | undefined {
  const slug = slugFromArgument(address, catalog);
  const subject = subjectFromSlug(slug);
  const isUsual = folderOf(catalog.placed(usualSlugOf(subject, database))) === folderOf(slug);
  return (
    catalog.page(slug)?.subject ??
    (isUsual ? subjectCalled(notationOf(subject), database) : undefined)
  );
}

function subjectNamed(name: string, lookups: Lookups, isElement: boolean): Subject {
  const tag = name.replace(/^<(.*)>$/, "$1");
  if (isElement && !TAG_NAME.test(tag))
    throw new UsageError("Name an element in lower case, with a `-`: `my-card`.");
  if (isElement) return { kind: "element", name: tag };
  const subject = subjectCalled(name, lookups.database) ?? subjectAt(name, lookups);
  if (subject) return subject;
  throw new UsageError(
    "Name a property, or write `<type>`, `function()`, `@rule`, `@rule/descriptor`, `:selector` or `my-card::part(name)`, in quotes.",
  );
}

async function writePage(project: Project, input: CommandInput, apply: Apply): Promise<number> {
  const site = await validSite(project);
  const lookups = lookupsOf(site);
  const { catalog, database: known } = lookups;
  const subject = subjectNamed(input.positionals[0] ?? "", lookups, input.has("element"));
  const { dataDir } = site.settings;
  const longhands = input.option("longhands")?.split(/\s*,\s*/) ?? [];
  const stranger = longhands.find((longhand) => !known.property(longhand));
  if (stranger !== undefined)
    throw new UsageError(`\`${stranger}\` has no record. Run \`propdef new ${stranger}\` first.`);

  if (longhands.length > 0 && known.record(subject))
    throw new UsageError(
      `\`${notationOf(subject)}\` has a record. Leave \`--longhands\` out, and list them in ${recordPathOf(subject)}.`,
    );

  const value = input.option("value");
  if (value !== undefined && (!isCustomName(subject.name) || known.record(subject)))
    throw new UsageError("`--value` is for a custom property that has no record yet.");

  let database = known;
  let recordFiles: FileChanges = new Map();
  if (!known.record(subject)) {
    if (dataDir === undefined)
      throw new InputError(
        "new",
        `\`${notationOf(subject)}\` has no record, and \`--content\` has no data/ to put one in. Run this in a site.`,
      );
    const record =
      value === undefined
        ? starterRecord(subject, longhands)
        : { syntax: inferSyntax(subject.name, [value], known), default: value };
    const writer = new RecordWriter(dataDir, readLayer(dataDir, []));
    writer.set(subject, record, record);
    [database, recordFiles] = [
      new Database(withRecord(site.database, subject, record)),
      writer.changes(),
    ];
  }

  const existing = catalog.pageOf(subject);
  const slug = existing?.slug ?? catalog.placed(usualSlugOf(subject, database));
  const file =
    existing?.file ??
    catalog.page(slug)?.file ??
    join(directoryFor(slug, site, catalog), "index.md");
  if (existsSync(file))
    throw new InputError(
      "new",
      `${shownPath(file)} exists already, and was left as it is. Edit that file.`,
    );
  apply(new Map([...recordFiles, [file, newPageText(subject, slug, { ...lookups, database })]]));

  const similar = recordFiles.size > 0 ? catalog.nearestName(notationOf(subject)) : undefined;
  for (const each of recordFiles.keys())
    console.log(
      value === undefined
        ? `Wrote a record with made-up values to ${shownPath(each)}: correct them.`
        : `Wrote ${shownPath(each)}.`,
    );
  if (similar) console.log(`If you meant \`${similar}\`, remove the record and the page.`);
  console.log(`Wrote ${shownPath(file)}: replace each TODO in it.`);
  return 0;
}

async function writeTranslations(
  project: Project,
  input: CommandInput,
  apply: Apply,
): Promise<number> {
  const [name] = input.positionals;
  if (name === undefined)
    throw new UsageError("Give the slug, file or CSS name of the page to translate.");
  const site = await validSite(project);
  const page = pageNamed(name, lookupsOf(site));
  const started = namedLocales(project.settings, input).map((locale) =>
    startTranslation(page, locale, site),
  );
  apply(new Map(started.map(({ file, content }) => [file, content])));
  for (const { file, advice } of started) console.log(`Wrote ${shownPath(file)}: ${advice}.`);
  return 0;
}

function writeMember(member: Member, { settings }: Project, apply: Apply): number {
  if (settings.dataDir === undefined)
    throw new UsageError("`--content` has no data/ to put a record in. Run this in a site.");
  const subject: Subject = { kind: "element", name: member.tag };
  const { folder, layer } = recordsToEdit(settings);
  const fields = withMember(member, layer.get(notationOf(subject))?.record);
  if (!fields)
    throw new InputError(
      "new",
      `${recordPathOf(subject)} has \`${member.name}\` already. Edit that file.`,
    );
  const writer = new RecordWriter(folder, layer);
  writer.set(subject, fields, fields);
  const changes = writer.changes();
  apply(changes);
  for (const file of changes.keys())
    console.log(`Added \`${member.name}\` to ${shownPath(file)}: describe it there.`);
  return 0;
}

export const command: Command = {
  usage: "NAME",
  summary:
    "Write the page for a property, type, function, at-rule, descriptor, selector or element, or start a translation",
  example: "propdef new tab-size",
  maxPositionals: 1,
  takesDashedNames: true,
  flags: {
    ...SITE_FLAGS,
    locale: {
      value: "TAG[=DIR]",
      help: "Start a translation of the page NAME: a slug, a file or a CSS name",
    },
    element: {
      help: "NAME is a custom element. Add to one as my-card::part(a), my-card:state(b) or my-card/--c",
    },
    value: {
      value: "CSS",
      help: "For a custom property without a record: makes it a token with this value",
    },
    longhands: {
      value: "A,B",
      help: "For a shorthand without a record: the properties that it sets",
    },
  },
  async run(input) {
    const project = await projectFrom(input);
    const member = memberNamed(input.positionals[0] ?? "");
    return editing(sourcesOf(project.settings), input, (apply) => {
      if (input.has("locale")) return writeTranslations(project, input, apply);
      return member ? writeMember(member, project, apply) : writePage(project, input, apply);
    });
  },
};
