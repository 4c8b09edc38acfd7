<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Segmenter">
      <import name="org.spinney.descriptors.Segmenter"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="ClusterAnnotator">
      <import name="org.spinney.descriptors.ClusterAnnotator"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="NeuralParser">
      <import name="org.spinney.descriptors.NeuralParser"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="TagReviser">
      <import name="org.spinney.descriptors.TagReviser"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>neural</name>
    <description>A fine-tuned transformer that tags, and parses in an ensemble with second-order linear models.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/language</parameter>
          <parameter>ClusterAnnotator/language</parameter>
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
          <parameter>ClusterAnnotator/modelLocation</parameter>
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
        <name>clusterings</name>
        <description>The clusterings that the members read.</description>
        <type>String</type>
        <overrides>
          <parameter>ClusterAnnotator/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>members</name>
        <description>The linear members of the ensemble.</description>
        <type>String</type>
        <multiValued>true</multiValued>
        <overrides>
          <parameter>NeuralParser/members</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>ensemble</name>
        <description>Whether the linear members join the network.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>NeuralParser/ensemble</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the models'.</description>
        <type>String</type>
        <overrides>
          <parameter>ClusterAnnotator/foreignTags</parameter>
          <parameter>NeuralParser/foreignTags</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>fitClusterings</name>
        <description>Whether the clusterings follow those that the models have and that their ensembles read.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>ClusterAnnotator/fitToModels</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>Segmenter/skipUnknownLanguages</parameter>
          <parameter>ClusterAnnotator/skipUnknownLanguages</parameter>
          <parameter>NeuralParser/skipUnknownLanguages</parameter>
          <parameter>TagReviser/skipUnknownLanguages</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>network</name>
        <value><string>default</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>clusterings</name>
        <value><string>brown+hmm1+hmm2+hmm3</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>ensemble</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>fitClusterings</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Segmenter</node>
        <node>ClusterAnnotator</node>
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
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ClusterLabel</type>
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
