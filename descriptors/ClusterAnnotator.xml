<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.ClusterAnnotator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>ClusterAnnotator</name>
    <description>Gives each token its cluster in one or more clusterings.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the model. If it is not set, the document's is used, and failing that English.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>The clusterings, joined by +. The default is brown.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A paths file, a model file, or a folder that spinney train wrote, to use instead of the included models.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the model's: auto, to decide for each document; none; or any of upos, xpos and features, joined by +.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>fitToModels</name>
        <description>Whether the clusterings follow the models: those of brown, hmm1, hmm2 and hmm3 that they lack are left out, and any others that their ensembles read are added.</description>
        <type>Boolean</type>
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
        <name>fitToModels</name>
        <value><boolean>false</boolean></value>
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
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ClusterLabel</type>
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
