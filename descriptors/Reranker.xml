<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.Reranker</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Reranker</name>
    <description>Reorders each sentence's ParseList by features of whole trees.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the model. If it is not set, the document's is used, and failing that English.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The variant of the parser that the model was trained for; first-order is the default.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model file, or a folder that spinney train wrote, to use instead of the included models.</description>
        <type>String</type>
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
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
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
