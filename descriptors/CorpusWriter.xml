<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.io.CorpusWriter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>CorpusWriter</name>
    <description>Writes all documents to one file of CoNLL, Penn trees, derivations or drawings.</description>
    <configurationParameters>
      <configurationParameter>
        <name>targetLocation</name>
        <description>The file to write. It is CoNLL-U unless it ends in .conllup, .conllx, .conll, .ptb, .mrg, .spinal, .html, .jsonl, .vrt or .xmi, and it is compressed if .gz, .bz2, .xz, .zst or .lz4 follows. XMI holds one document only.</description>
        <type>String</type>
        <mandatory>true</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>How many candidates of each sentence to write, with their ranks. With 0, its arcs are written.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>writeConfidence</name>
        <description>Whether to add the probability of each head to MISC, where the document has it.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>0</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>writeConfidence</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.spinney.typesystem.Spinney"/></imports>
    </typeSystemDescription>
    <operationalProperties>
      <modifiesCas>false</modifiesCas>
      <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
