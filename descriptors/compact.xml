<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Segmenter">
      <import name="org.spinney.descriptors.Segmenter"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="NeuralParser">
      <import name="org.spinney.descriptors.NeuralParser"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="TagReviser">
      <import name="org.spinney.descriptors.TagReviser"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>compact</name>
    <description>A small recurrent network that tags and parses, and has learned from a larger one's trees.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/language</parameter>
          <parameter>NeuralParser/language</parameter>
          <parameter>TagReviser/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder that spinney train wrote.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/modelLocation</parameter>
          <parameter>NeuralParser/modelLocation</parameter>
          <parameter>TagReviser/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most trees to list for a sentence.</description>
        <type>Integer</type>
        <overrides>
          <parameter>NeuralParser/k</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>network</name>
        <description>The variant of the network.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/network</parameter>
          <parameter>NeuralParser/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the models'.</description>
        <type>String</type>
        <overrides>
          <parameter>NeuralParser/foreignTags</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>Segmenter/skipUnknownLanguages</parameter>
          <parameter>NeuralParser/skipUnknownLanguages</parameter>
          <parameter>TagReviser/skipUnknownLanguages</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>network</name>
        <value><string>compact</string></value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Segmenter</node>
        <node>NeuralParser</node>
        <node>TagReviser</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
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
