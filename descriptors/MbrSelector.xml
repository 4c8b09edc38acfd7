<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.MbrSelector</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>MbrSelector</name>
    <description>Chooses the tree of least expected loss, and gives every arc a confidence.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the model. If it is not set, the document's is used, and failing that English.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The variant of the parser that the model was trained for; first-order is the default. untuned needs no model.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model file, or a folder that spinney train wrote, to use instead of the included models.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>mode</name>
        <description>Whether to pick a candidate (rerank), or to build the best of all trees (predict).</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>probabilities</name>
        <description>base, exponential, sigmoid or votes. If it is not set, exponential for a reranked list and base for any other.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>scale</name>
        <description>The scale A of the scores. If it is not set, it is the one that was tuned on dev data.</description>
        <type>Float</type>
      </configurationParameter>
      <configurationParameter>
        <name>loss</name>
        <description>The loss for dependency trees: labelled, unlabelled, or mixed, which is their mean.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>projective</name>
        <description>Whether a predicted dependency tree must have no crossing arcs.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>constrained</name>
        <description>Whether a predicted dependency tree must obey the constraints, as for MstParser.</description>
        <type>Boolean</type>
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
        <name>mode</name>
        <value><string>predict</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>loss</name>
        <value><string>mixed</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>projective</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>constrained</name>
        <value><boolean>true</boolean></value>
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
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ArcConfidence</type>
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
