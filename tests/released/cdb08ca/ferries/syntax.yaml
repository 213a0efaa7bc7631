# English syntax taught with 'mt domain teach --tree'. You may edit it, but comments are not kept.
format: 1
rules:
- rule: NP[num=sg per=3] -> VP[vform=prp]
  from:
  - Riding bicycles is cheap.
- rule: NP -> NP S[vform=fin]/NP[case=acc]
  from:
  - The ferry we like is slow
- rule: ROOT -> VP[vform=bse]
  from:
  - Close the gate
examples:
- (S (NP (VP (VBG Riding) (NP (NNS bicycles)))) (VP (VBZ is) (ADJP (JJ cheap))) (. .))
- (S (NP (NP The ferry) (S (NP we) (VP like))) (VP is (ADJP slow)))
- (S (VP (VB Close) (NP the gate)))
