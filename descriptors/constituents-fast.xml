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
    <delegateAnalysisEngine key="ConstituentParser">
      <import name="org.spinney.descriptors.ConstituentParser"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="DependencyConverter">
      <import name="org.spinney.descriptors.DependencyConverter"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>constituents-fast</name>
    <description>The best tree of a latent PCFG, and dependencies by head rules.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/language</parameter>
          <parameter>PosTagger/language</parameter>
          <parameter>ConstituentParser/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder that spinney train wrote.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/modelLocation</parameter>
          <parameter>PosTagger/modelLocation</parameter>
          <parameter>ConstituentParser/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most trees to list for a sentence.</description>
        <type>Integer</type>
        <overrides>
          <parameter>ConstituentParser/k</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the models'.</description>
        <type>String</type>
        <overrides>
          <parameter>PosTagger/foreignTags</parameter>
          <parameter>ConstituentParser/foreignTags</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>Segmenter/skipUnknownLanguages</parameter>
          <parameter>PosTagger/skipUnknownLanguages</parameter>
          <parameter>ConstituentParser/skipUnknownLanguages</parameter>
          <parameter>DependencyConverter/skipUnknownLanguages</parameter>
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
        <node>ConstituentParser</node>
        <node>DependencyConverter</node>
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
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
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
