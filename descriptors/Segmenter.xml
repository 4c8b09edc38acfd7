<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.Segmenter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Segmenter</name>
    <description>Splits a document into sentences and tokens, and keeps those that it already has.</description>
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
        <name>network</name>
        <description>The variant of NeuralParser's model that settles the sentence breaks which the segmenter is unsure of. If it is not set, no network is used.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>layout</name>
        <description>How a document without sentences or tokens is laid out: text; lines, for a sentence on each line; or tokenized, for the same with spaces between the tokens.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>abbreviationsLocation</name>
        <description>A file of further abbreviations, one on each line.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>zoneTypes</name>
        <description>The types of annotation at whose ends a sentence ends.</description>
        <type>String</type>
        <multiValued>true</multiValued>
      </configurationParameter>
      <configurationParameter>
        <name>splitClitics</name>
        <description>Whether the document's own tokens are split where an apostrophe joins several words.</description>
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
        <name>zoneTypes</name>
        <value><array><string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div</string></array></value>
      </nameValuePair>
      <nameValuePair>
        <name>layout</name>
        <value><string>text</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>splitClitics</name>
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
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm</type>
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
