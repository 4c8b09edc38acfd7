<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Segmenter">
      <import name="org.spinney.descriptors.Segmenter"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="PosTagger">
      <import name="org.spinney.descriptors.PosTagger"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="ClusterAnnotator">
      <import name="org.spinney.descriptors.ClusterAnnotator"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="EnsembleParser">
      <import name="org.spinney.descriptors.EnsembleParser"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="Reranker">
      <import name="org.spinney.descriptors.Reranker"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="MbrSelector">
      <import name="org.spinney.descriptors.MbrSelector"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="TagReviser">
      <import name="org.spinney.descriptors.TagReviser"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>accurate</name>
    <description>Word clusters, the 10 best trees of an ensemble of a second-order model and two shift-reduce parsers, a reranker, and minimum Bayes risk.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/language</parameter>
          <parameter>PosTagger/language</parameter>
          <parameter>ClusterAnnotator/language</parameter>
          <parameter>EnsembleParser/language</parameter>
          <parameter>Reranker/language</parameter>
          <parameter>MbrSelector/language</parameter>
          <parameter>TagReviser/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder that spinney train wrote.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/modelLocation</parameter>
          <parameter>PosTagger/modelLocation</parameter>
          <parameter>ClusterAnnotator/modelLocation</parameter>
          <parameter>EnsembleParser/modelLocation</parameter>
          <parameter>Reranker/modelLocation</parameter>
          <parameter>MbrSelector/modelLocation</parameter>
          <parameter>TagReviser/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most trees to list for a sentence.</description>
        <type>Integer</type>
        <overrides>
          <parameter>EnsembleParser/k</parameter>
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
        <description>The members of the ensemble.</description>
        <type>String</type>
        <multiValued>true</multiValued>
        <overrides>
          <parameter>EnsembleParser/members</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>listVariant</name>
        <description>The variant of the models that choose from the list.</description>
        <type>String</type>
        <overrides>
          <parameter>Reranker/modelVariant</parameter>
          <parameter>MbrSelector/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the models'.</description>
        <type>String</type>
        <overrides>
          <parameter>PosTagger/foreignTags</parameter>
          <parameter>ClusterAnnotator/foreignTags</parameter>
          <parameter>EnsembleParser/foreignTags</parameter>
          <parameter>Reranker/foreignTags</parameter>
          <parameter>MbrSelector/foreignTags</parameter>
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
          <parameter>PosTagger/skipUnknownLanguages</parameter>
          <parameter>ClusterAnnotator/skipUnknownLanguages</parameter>
          <parameter>EnsembleParser/skipUnknownLanguages</parameter>
          <parameter>Reranker/skipUnknownLanguages</parameter>
          <parameter>MbrSelector/skipUnknownLanguages</parameter>
          <parameter>TagReviser/skipUnknownLanguages</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>10</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>clusterings</name>
        <value><string>brown+hmm1+hmm2+hmm3</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>listVariant</name>
        <value><string>ensemble</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>fitClusterings</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Segmenter</node>
        <node>PosTagger</node>
        <node>ClusterAnnotator</node>
        <node>EnsembleParser</node>
        <node>Reranker</node>
        <node>MbrSelector</node>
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
