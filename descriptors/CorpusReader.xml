<?xml version="1.0" encoding="UTF-8"?>
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <implementationName>org.spinney.uima.io.CorpusReader</implementationName>
  <processingResourceMetaData>
    <name>CorpusReader</name>
    <description>Reads text, CoNLL-U, CoNLL-X, Penn trees, n-best lists, derivations, XMI, tables, JSON Lines, web pages, TEI or vertical text, compressed or not, in bounded memory.</description>
    <configurationParameters>
      <configurationParameter>
        <name>sourceLocation</name>
        <description>A file, or a folder whose files are all read.</description>
        <type>String</type>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>sourceEncoding</name>
        <description>The encoding of the files. If it is not set, it is detected.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>format</name>
        <description>One of text, lines, tokenized, conllu, conllup, conllx, conll09, ptb, nbest, spinal, xmi, jsonl, csv, tsv, html, tei and vertical. If it is not set, each file's ending and content decide.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>language</name>
        <description>The language to give the documents.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>textField</name>
        <description>The field or column that holds a record's text. By default it is "text", in any letter case.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>idField</name>
        <description>The field, column or attribute that holds a record's ID. By default it is "id", in any letter case.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>documentIds</name>
        <description>Whether a file that has no records is a named document too, whose sentences the writer gives IDs that are unique in the corpus.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>documentIds</name><value><boolean>false</boolean></value></nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.spinney.typesystem.Spinney"/></imports>
    </typeSystemDescription>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
      <outputsNewCASes>true</outputsNewCASes>
    </operationalProperties>
  </processingResourceMetaData>
</collectionReaderDescription>
