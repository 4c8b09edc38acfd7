<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Spinney</name>
  <description>What Spinney adds to the types of DKPro Core.</description>
  <imports>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.Morpheme"/>
    <import name="desc.type.Dependency"/>
    <import name="desc.type.Constituency"/>
    <import name="desc.type.Constituency_customized"/>
    <import name="desc.type.PennTree"/>
    <import name="desc.type.Semantics"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.spinney.uima.type.ParseList</name>
      <description>The candidate trees of the sentence that it covers.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>parser</name>
          <description>The name of the parser that made the candidates.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>stage</name>
          <description>Which of a sentence's lists is the latest: the one with the highest number.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>reranked</name>
          <description>Whether a reranker has scored the candidates.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>candidates</name>
          <description>The candidates, best first.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.spinney.uima.type.ParseCandidate</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.ParseCandidate</name>
      <description>One tree of a ParseList.</description>
      <supertypeName>uima.cas.AnnotationBase</supertypeName>
      <features>
        <featureDescription>
          <name>score</name>
          <description>The parser's score, on a natural-log scale. NaN for a tree that MbrSelector built.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rerankerScore</name>
          <description>The reranker's score, if the list is reranked.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>votes</name>
          <description>The share of the votes, if the reranker is a voted perceptron.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>The probability of this tree among those of its list.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>risk</name>
          <description>The expected loss of choosing this tree, from 0 to 1, once MbrSelector has run.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.DependencyCandidate</name>
      <description>A dependency tree, with one array element for each token of the sentence.</description>
      <supertypeName>org.spinney.uima.type.ParseCandidate</supertypeName>
      <features>
        <featureDescription>
          <name>heads</name>
          <description>The position of each token's head, counted from 1; 0 for a root.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>labels</name>
          <description>The label of the arc into each token.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>headProbabilities</name>
          <description>The probability of each token's head, if confidence was asked for.</description>
          <rangeTypeName>uima.cas.DoubleArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.ConstituentCandidate</name>
      <description>A constituent tree, as its phrases below the root, each before those inside it.</description>
      <supertypeName>org.spinney.uima.type.ParseCandidate</supertypeName>
      <features>
        <featureDescription>
          <name>tags</name>
          <description>The part of speech of each token.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>labels</name>
          <description>The label of each phrase.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>begins</name>
          <description>The number of tokens before each phrase.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>ends</name>
          <description>The number of tokens up to the end of each phrase.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.DerivationCandidate</name>
      <description>An LTAG-spinal derivation. Its arrays have an element for each token, and then one for each coordination.</description>
      <supertypeName>org.spinney.uima.type.ParseCandidate</supertypeName>
      <features>
        <featureDescription>
          <name>tags</name>
          <description>The part of speech of each token.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>spines</name>
          <description>Each tree's spine in the treebank's notation; empty if the parser finds none.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>operations</name>
          <description>How each tree joins its parent: att, adj or crd.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parents</name>
          <description>The index of each tree's parent, from 0; -1 for a root.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>sites</name>
          <description>Three numbers for each tree: the depth of the node that it lands on, the slot, and the order.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>headProbabilities</name>
          <description>The probability of each token's head, once MbrSelector has run.</description>
          <rangeTypeName>uima.cas.DoubleArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.ElementaryTree</name>
      <description>One tree of the chosen derivation. It has the offsets of its anchor; a coordination has those of all its words.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The anchor, which a coordination lacks.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>spine</name>
          <description>The spine in the treebank's notation, if the parser finds one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.SpinalOperation</name>
      <description>How one tree of the chosen derivation joins another. It has the child's offsets.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>operation</name>
          <description>attach, adjoin or conjoin.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The main tree.</description>
          <rangeTypeName>org.spinney.uima.type.ElementaryTree</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>child</name>
          <description>The tree that lands on it.</description>
          <rangeTypeName>org.spinney.uima.type.ElementaryTree</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>node</name>
          <description>The Gorn address of the node that it lands on, if there are spines.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>slot</name>
          <description>The gap among that node's own children, from the left; for a conjunct, its number.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>order</name>
          <description>The place within the slot, from the left.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.ArcConfidence</name>
      <description>How sure the parser is of a token's head. It has the token's offsets.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The dependent.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>The probability that the chosen head is right.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.EnhancedGraph</name>
      <description>The enhanced graph of one tree of a sentence's list. It has the sentence's offsets. Its arrays have an element for each arc, in the order of the dependents and then of the heads.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>rank</name>
          <description>The rank of the tree in the list, from 1. The first graph is also there as Dependency arcs.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>heads</name>
          <description>The position of each arc's head among the sentence's tokens, from 1, or 0 for the root.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>dependents</name>
          <description>The position of each arc's dependent.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>labels</name>
          <description>The label of each arc.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probabilities</name>
          <description>The probability that each arc is right, with its label. It is not set unless it was asked for.</description>
          <rangeTypeName>uima.cas.DoubleArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.ClusterLabel</name>
      <description>A token's cluster in one clustering. It has the token's offsets.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The token.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>clustering</name>
          <description>The name of the clustering, such as brown.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>The cluster, such as a path of bits; ? for a word that has none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.ConllSource</name>
      <description>The lines that a sentence was read from, so that a writer can restore what DKPro has no type for: comments, empty nodes, DEPS and MISC.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>position</name>
          <description>The number of blocks before this one in the document. Blocks without words have no offsets to be ordered by.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lines</name>
          <description>The comment lines and the rows, without line ends.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>columns</name>
          <description>The names of the columns between spaces, if the file declared them as CoNLL-U Plus does.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>arcsKept</name>
          <description>Whether the parser was given every arc, so that DEPS and the empty nodes still hold.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.spinney.uima.type.CorpusDocument</name>
      <description>Says that the CAS holds a named document of a corpus, or a part of a long one. Its metadata is in DKPro's MetaDataStringField.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>id</name>
          <description>The document's ID, which is the same in all its parts.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>part</name>
          <description>The number of this part, from 1.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
