import { InputError } from '../words/input-error.ts';

/** A format that is recognised but not read: its mark, its name, and the way to convert it. */
type Unread = readonly [mark: RegExp, name: string, advice: string];

const UNPACK: string = 'Unpack it first, or pack it with gzip or zip.';
const FROM_R: string = 'In R, load it with load() or readRDS(), and save the table with write.csv().';
const FROM_SEQUENCES: string = 'Compute distances first, as with ape::dist.dna() in R, MEGA or mothur’s dist.seqs.';
const FROM_SAS: string = 'In SAS, save the table with PROC EXPORT and DBMS=CSV.';
const COPY_TABLE: string = 'Open it, copy the table, and paste it here.';
const TO_ATOMS: string = 'Save the atoms as PDB or XYZ, as with: obabel FILE -O atoms.pdb';

/** Each mark is matched against the first bytes, one character a byte, with "¤" for a control character. */
const BINARY: readonly Unread[] = [
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB data file', 'In MATLAB, load it and save the matrix with writematrix().'],
  [
    /^\x89HDF\r\n/,
    'an HDF5 file',
    'If it is a BIOM table, run: biom convert -i FILE -o table.tsv --to-tsv. Otherwise save the array as CSV or .npy.',
  ],
  [/^CDF¤/, 'a NetCDF file', 'Save the variable as CSV, as with xarray’s to_pandas().to_csv().'],
  [/^(?:RD[ABX][23]\r?\n|[BX]\n¤¤¤|A\r?\n[23]\r?\n\d{6}\r?\n)/, 'an R data file', FROM_R],
  [/^(?:\xfd7zXZ|BZh\d1AY)/, 'packed with xz or bzip2, as R data files often are', `${UNPACK} ${FROM_R}`],
  [/^(?:7z\xbc\xaf|Rar!¤|\(\xb5\/\xfd|.{257}ustar)/s, 'a 7z, RAR, Zstandard or tar archive', UNPACK],
  [/^(?:¤{12}\xc2\xea\x81`|HEADER RECORD\*{7})/, 'a SAS data file', FROM_SAS],
  [/^(?:<stata_dta>|[qrs]¤¤¤.¤)/s, 'a Stata data file', 'In Stata, save it with: export delimited'],
  [/^.{40}ASCII SPSS PORT FILE/s, 'an SPSS portable file', 'In SPSS, save it as .sav.'],
  [/^(?:PAR1¤|ARROW1¤|FEA1)/, 'a Parquet or Arrow file', 'Load it with pandas or R’s arrow, and save it as CSV.'],
  [/^\x80¤(?:\x95|c[a-z_.]{4})/, 'a Python pickle', 'Load it in Python, and save it with to_csv() or numpy.save().'],
  [/^SQLite format 3/, 'an SQLite database', 'Export the table with: sqlite3 -csv -header FILE "select * from TABLE"'],
  [/^%PDF-/, 'a PDF document', COPY_TABLE],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture', 'The numbers are needed as text or in a workbook.'],
];

const TEXT: readonly Unread[] = [
  [
    /The (?:CORR|FACTOR|CALIS) Procedure|Prob > \|r\| under H0|(?:Pearson|Spearman) Correlation Coefficients, N = \d/,
    'printed SAS output',
    'Run PROC CORR with OUTP=, and export the rows whose _TYPE_ is CORR with PROC EXPORT and DBMS=CSV.',
  ],
  [
    /^\s*(?:\[[^\]]*\]\s*)?\((?:[\s(]*(?:'[^'\n]*'|[^\s(),:;[\]]+):[-\d.e]+[,)[]|[\s(]*\p{L}[\w.]*,[\p{L}\w\s.(),:]*\)[\w.]*;)/u,
    'a tree in Newick format',
    'Save the distances between its tips, as in R: write.csv(cophenetic(ape::read.tree("FILE")), "distances.csv")',
  ],
  [
    /^\s*(?:>.*\n[A-Za-z*-]{8,}\s*(?:\n|$)|@.*\n[ACGTN]{8,}\n\+|CLUSTAL |# STOCKHOLM|\d+ +\d+\n\S+ +[ACGTUN-]{10})/,
    'a file of sequences',
    FROM_SEQUENCES,
  ],
  [
    /^##fileformat=VCF/,
    'a VCF file of variants',
    'Compute distances first, as with: plink --vcf FILE --distance square',
  ],
  [
    /^#clade_name\t(?:NCBI_tax_id|clade_taxid)\trelative_abundance\b/m,
    'the MetaPhlAn profile of a single sample',
    'Join those of all samples with: merge_metaphlan_tables.py FILES',
  ],
  [
    /^Eigvals\t\d+\s[^P]*^Proportion explained\t/m,
    'a finished ordination from QIIME or scikit-bio',
    'Open the distance matrix that it was made from.',
  ],
  [/^data_\S+\s*\n(?:#.*\n|\s)*(?:_|loop_)/, 'a CIF structure', TO_ATOMS],
  [/^(?:.*\n){3}[ \d]{30,36}V[23]000|^@<TRIPOS>/, 'a MOL, MOL2 or SDF structure', TO_ATOMS],
  [/^\s*(?:<\?xml|<!doctype html|<html|<table[ >]|\{\\rtf)/i, 'an HTML, XML or RTF document', COPY_TABLE],
  [
    /^\s*(?:\$[^\s\d][^\s,;]*|\[\[1\]\])\n[\s\S]*\n(?:\$\S+|\[\[2\]\])\n|^\s*, , .*\n[\s\S]*\n, , /,
    'a printed R list or array of several parts',
    'Print the one matrix to read.',
  ],
  [/^ *\(\d+,\d+\) +\S+\n *\(\d+,\d+\) +\S+$/m, 'a sparse matrix as MATLAB shows it', 'Show it with full().'],
  [/^\s*\[1\] .*\n *\[(?:[3-9]|\d\d+)\] /, 'a printed R vector', 'Print it as a matrix, or paste what dput() prints.'],
];

function refuse(formats: readonly Unread[], head: string): void {
  const [, name, advice] = formats.find(([mark]) => mark.test(head)) ?? [];
  if (name) throw new InputError(`This is ${name}. It is not read as it stands. ${advice}`);
}

export function refuseKnownBytes(bytes: Uint8Array): void {
  refuse(BINARY, String.fromCharCode(...bytes.subarray(0, 300)).replace(/[^ -\xff\r\n]/g, '¤'));
}

export function refuseKnownText(text: string): undefined {
  refuse(TEXT, text.slice(0, 20_000));
  return undefined;
}
