import type { Role } from '../core/table-shape.ts';

/** A program whose tables have columns of its own beside the data. */
export interface Export {
  readonly name: string;
  /** At least two of these headings show it. All are in lower case, without spaces or punctuation but that of "_complete". */
  readonly signs: RegExp;
  readonly roles: Partial<Record<Role, RegExp>>;
  readonly holdsCounts?: boolean;
}

const EXPORTS: readonly Export[] = [
  {
    name: 'Qualtrics',
    signs: /^(?:responseid|recordeddate|durationinseconds|distributionchannel|userlanguage|ipaddress|finished)$/,
    roles: {
      label: /^responseid$/,
      unused:
        /^(?:enddate|status|ipaddress|progress|durationinseconds|finished|recordeddate|recipient.*|external(?:data)?reference|location(?:latitude|longitude|accuracy)|distributionchannel|userlanguage|responseset|q(?:recaptchascore|relevantid.*|totalduration)|sc\d+|.*(?:firstclick|lastclick|pagesubmit|clickcount)|q\d+text|(?:q|fl)\d+do.*)$/,
    },
  },
  {
    name: 'LimeSurvey',
    signs: /(?:submitdate|datesubmitted|lastpage|startlanguage)$/,
    roles: {
      label: /^(?:id|responseid|idresponseid)$/,
      unused:
        /^(?:(?:lastpage|startlanguage|seed|token){1,2}|(?:startdate|datestamp|ipaddr|refurl|interviewtime|grouptime|questiontime).*|datestarted|datelastaction|ipaddress|referrerurl|totaltime|.*\dtime)$/,
    },
  },
  {
    name: 'REDCap',
    signs: /^(?:recordid|redcap.*|.*_complete)$/,
    roles: { time: /timestamp$/, unused: /^(?:redcap(?!eventname|dataaccessgroup).*|.*_complete)$/ },
  },
  {
    name: 'KoboToolbox',
    signs: /^(?:uuid|submissiontime|validationstatus)$/,
    roles: { unused: /^(?:status|validationstatus|notes|tags|submittedby|version|index|deviceid)$/ },
  },
  {
    name: 'SoSci Survey',
    signs: /^(?:questnnr|lastdata|maxpage)$/,
    roles: {
      unused:
        /^(?:serial|ref|questnnr|mode|time(?:\d+|sum|rsi)|mailsent|lastdata|finished|qviewer|(?:last|max)page|miss(?:ing|rel)|degtime)$/,
    },
  },
  {
    name: 'featureCounts',
    signs: /^(?:geneid|strand)$/,
    roles: { unused: /^(?:chr|start|end|strand|length)$/ },
  },
  {
    name: 'mothur',
    signs: /^(?:label|num(?:otus|asvs|phylos))$/,
    roles: { label: /^group$/, unused: /^(?:label|num(?:otus|asvs|phylos))$/ },
    holdsCounts: true,
  },
  {
    name: 'mothur',
    signs: /^(?:taxlevel|rankid|daughterlevels)$/,
    roles: { label: /^taxon$/, unused: /^(?:taxlevel|rankid|daughterlevels)$/ },
  },
];

function bare(name: string): string {
  return name.toLowerCase().replace(/(?!_complete$)[^a-z\d]/g, '');
}

/** The program that wrote a table with these headings, and the roles that it gives them. */
export function findExport(names: readonly string[]): { source: Export; roles: (Role | undefined)[] } | undefined {
  const keys = names.map((name) => (name.length < 80 ? bare(name) : ''));
  const source = EXPORTS.find(({ signs }) => new Set(keys.filter((key) => signs.test(key))).size >= 2);
  if (!source) return undefined;
  const rules = Object.entries(source.roles) as [Role, RegExp][];
  // After the time of the whole interview, LimeSurvey lists that of each question, under the question's own code.
  const timings = keys.indexOf('interviewtime');
  const roleOf = (key: string, j: number): Role | undefined =>
    timings >= 0 && j > timings && key.endsWith('time') ? 'unused' : rules.find(([, rule]) => rule.test(key))?.[0];
  return { source, roles: keys.map(roleOf) };
}
