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
    <delegateAnalysisEngine key="SpinalParser">
      <import name="org.spinney.descriptors.SpinalParser"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="ArgumentFinder">
      <import name="org.spinney.descriptors.ArgumentFinder"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>spinal</name>
    <description>Segments, tags, finds LTAG-spinal derivations from left to right, and the arguments of verbs.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/language</parameter>
          <parameter>PosTagger/language</parameter>
          <parameter>SpinalParser/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder that spinney train wrote.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/modelLocation</parameter>
          <parameter>PosTagger/modelLocation</parameter>
          <parameter>SpinalParser/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most derivations to list for a sentence.</description>
        <type>Integer</type>
        <overrides>
          <parameter>SpinalParser/k</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the models'.</description>
        <type>String</type>
        <overrides>
          <parameter>PosTagger/foreignTags</parameter>
          <parameter>SpinalParser/foreignTags</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>Segmenter/skipUnknownLanguages</parameter>
          <parameter>PosTagger/skipUnknownLanguages</parameter>
          <parameter>SpinalParser/skipUnknownLanguages</parameter>
          <parameter>ArgumentFinder/skipUnknownLanguages</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>1</integer></value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Segmenter</node>
        <node>PosTagger</node>
        <node>SpinalParser</node>
        <node>ArgumentFinder</node>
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
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ElementaryTree</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.SpinalOperation</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg</type>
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
