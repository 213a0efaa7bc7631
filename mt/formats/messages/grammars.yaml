# The grammars of format strings, under the names of gettext's flags without `-format`. Patterns ignore white space.
#   directive  one argument, or another piece that the program reads
#   free       the start of a directive that may stand anywhere: it names its argument, or takes none
#   numbered   what replaces a directive's first character to give it a number; {one} counts from 1, {zero} from 0
#   doubled    a character that stands for itself only when written twice
#   escape     what looks like a directive and is plain text
#   optional   the program does not read it, so an approved translation may leave it out
c objc:
  directive: >-
    % (?:\d+\$)? [-+\x20\#0'I]*+ (?:\d+|\*(?:\d+\$)?)? (?:\.(?:\d+|\*(?:\d+\$)?)?)?
    (?: <PRI\w+> | (?:hh|ll|[hlLqjzZt]|wf?\d+)? [diouxXbBeEfFgGaAcCsSpnm@] )
  free: '%\d+\$ | %[^*]*m$'
  numbered: '%{one}$'
  doubled: '%'
awk elisp librep tcl sh-printf d:
  directive: >-
    % (?:\d+\$)? [-+\x20\#0'^]*+ (?:\d+|\*(?:\d+\$)?)? (?:\.(?:\d+|\*(?:\d+\$)?)?)? (?:ll|[hl])? [diouxXbeEfFgGaAcsS]
  free: '%\d+\$'
  numbered: '%{one}$'
  doubled: '%'
perl:
  directive: >-
    % (?:\d+\$)? [-+\x20\#0]*+ (?:(?:\*(?:\d+\$)?)?v)? (?:\d+|\*(?:\d+\$)?)? (?:\.(?:\d+|\*(?:\d+\$)?)?)?
    (?:ll|I64|I32|[hlLqVI])? [csdiuoxXbBeEfFgGpnDUO_]
  free: '%\d+\$'
  numbered: '%{one}$'
  doubled: '%'
php:
  directive: >-
    % (?:\d+\$)? (?:[-+\x200]|'.)*+ \d* (?:\.\d+)? l? [bcdeEfFgGosuxX]
  free: '%\d+\$'
  numbered: '%{one}$'
  doubled: '%'
javascript:
  directive: '% (?:\d+\$)? [-+\x200I]*+ \d* (?:\.\d*)? [csbdoxXfj]'
  free: '%\d+\$'
  numbered: '%{one}$'
  doubled: '%'
java-printf:
  directive: '% (?:\d+\$|<)? [-\#+\x200,(]*+ \d* (?:\.\d+)? (?:[tT][a-zA-Z]|[bBhHsScCdoxXeEfgGaAn])'
  free: '%\d+\$ | %n'
  numbered: '%{one}$'
  doubled: '%'
ruby:
  directive: >-
    % (?:[-+\x20\#0]|\d+\$|<\w+>)*+ (?:\d+|\*(?:\d+\$)?)? (?:\.(?:\d+|\*(?:\d+\$)?)?)? (?:<\w+>)?
    (?: \{\w+\} | [bBdiouxXeEfgGaAcps] )
  free: '.*[$<{]'
  numbered: '%{one}$'
  doubled: '%'
python:
  directive: >-
    % (?:\((?:[^()]|\([^()]*\))*\))? [-+\x20\#0]*+ (?:\d+|\*)? (?:\.(?:\d+|\*)?)? [hlL]? [diouxXeEfFgGcrsa]
  free: '%\('
  doubled: '%'
lua modula2 ocaml:
  directive: '% [-+\x20\#0]*+ \d* (?:\.\d*)? [cdiouxXaAeEfgGqsSbB]'
  doubled: '%'
go:
  directive: '% [-+\x20\#0]*+ (?:\[\d+\])? (?:\d+|\*)? (?:\.(?:\[\d+\])?(?:\d+|\*)?)? (?:\[\d+\])? [vTtbcdoOqxXUeEfFgGspw]'
  free: '.*\['
  doubled: '%'
object-pascal:
  directive: '% (?:(?:\d*|\*):)? -? (?:\d+|\*)? (?:\.(?:\d+|\*))? [dDuUeEfFgGnNmMpPsSxX]'
  free: '%\d*:'
  numbered: '%{zero}:'
  doubled: '%'
boost:
  directive: >-
    %\d+% | %\|[^|]{0,40}\| |
    % (?:\d+\$)? [-+\x20\#0'_=hl]*+ (?:\d+|\*(?:\d+\$)?)? (?:\.(?:\d+|\*(?:\d+\$)?)?)? [hlL]* (?:T.|[cCsSidoxXueEfgGpnt])
  free: '%\d+% | %\|?\d+\$'
  doubled: '%'
gcc-internal:
  directive: >-
    %<[^%]{0,80}%> | %[<>'mR{}] | % (?:\d+\$)? [q+\#]*+ (?:ll|[lwzt])? (?:\.(?:\d+|\*(?:\d+\$)?))? [A-Za-z@]
  free: '%\d+\$ | %<.+ | %[m'']'
  doubled: '%'
gfc-internal:
  directive: '% (?:\d+\$)? (?:l?[diu]|[CLcs])'
  free: '%\d+\$ | %C'
  doubled: '%'
smalltalk ycp:
  directive: '%[1-9]'
  free: '%'
  doubled: '%'
qt:
  directive: '%L?\d{1,2}'
  free: '%'
qt-plural:
  directive: '%L?n'
  free: '%'
kde kde-kuit:
  directive: '%[1-9]\d*'
  free: '%'
lisp scheme:
  directive: >-
    ~ (?:[-+]?\d++|'.|[vV\#,]){0,20} [:@]{0,2} (?:/[\w:-]+/|[^~\s])
  free: '~\d*[%&|]'
  doubled: '~'
sh:
  directive: '\$[A-Za-z_][A-Za-z0-9_]* | \$\{[A-Za-z_][A-Za-z0-9_]*\}'
  free: '\$'
perl-brace:
  directive: '\{[A-Za-z_][A-Za-z0-9_]*\}'
  free: '\{'
python-brace c++ rust:
  directive: '\{ (?:[^{}]|\{[^{}]*+\}){0,200}+ \}'
  free: '\{\w'
  numbered: '{{{zero}'
  escape: '\{\{ | \}\}'
csharp:
  directive: '\{ \d+ (?:,\s*-?\d+)? (?::[^{}]*)? \}'
  free: '\{'
  escape: '\{\{ | \}\}'
java:
  directive: >-
    \{ \d+ (?:,[^{}]*)? \} | '[{}][^']*'
  free: '.'
  doubled: "'"

# Not gettext's. Where a file does not say, anything that is an argument in a common grammar and unlikely in prose.
guessed:
  directive: >-
    %[A-Z_]{2,40}% | %<\w+>[-+\#0-9.]{0,9}[a-z] | %\{\w+\} | %L\d{1,2} | %Ln |
    (?<!\d) (?!%[0-9A-F]{2}) % (?:\d+\$|\(\w+\))? [-+\#0'_]*+ (?:\d+|\*)? (?:\.(?:\d+|\*))?
    (?: <PRI\w+> | (?:hh|ll|[hlLqjzt])?[diouxXeEfFgGaAcsp] | [A-Za-z@](?![a-z]) ) |
    \{ (?:![rsa])? (?::[^{}\s]{0,20})? \}
  free: '%\d+\$ | %[({] | %<(?!PRI) | %L[\dn] | %[A-Z_]+% | %[mn]$'
  escape: '%% | \{\{ | \}\}'
# An option of a command, as in its help, or a quoted sign.
option:
  directive: >-
    (?<![^\s(\['"`|]) (?: --(?:\[no-\])?[a-z][\w-]* (?:\[=[A-Z_]+\]|=[\w-]+)? | -[A-Za-z](?!\w) )
    | (?<![\w'])'[-/.*+?:,=@\#\\]{1,3}'(?!\w)
  free: '.'
  optional: yes
