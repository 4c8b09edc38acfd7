<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.ConstituentParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>ConstituentParser</name>
    <description>Finds the k best constituent trees of each sentence under a latent PCFG.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the model. If it is not set, the document's is used, and failing that English.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>Which of a language's models of this kind to use.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model file, or a folder that spinney train wrote, to use instead of the included models.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most trees to list for a sentence.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>readPOS</name>
        <description>Whether the tokens' XPOS tags guide the parser and are kept. If not, the grammar's replace them.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>decoding</name>
        <description>What trees are scored by: max-rule, or most-probable for their true probability under one grammar.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>writePennTree</name>
        <description>Whether to write a PennTree too. Later stages keep it up to date.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>maxSentenceLength</name>
        <description>A sentence of more words is parsed in pieces, which are put under one root.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the model's: auto, to decide for each document; none; or any of upos, xpos and features, joined by +.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>1</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>readPOS</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>decoding</name>
        <value><string>max-rule</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>writePennTree</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>maxSentenceLength</name>
        <value><integer>100</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>foreignTags</name>
        <value><string>auto</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>skipUnknownLanguages</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.spinney.typesystem.Spinney"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
