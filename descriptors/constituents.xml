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
    <delegateAnalysisEngine key="Reranker">
      <import name="org.spinney.descriptors.Reranker"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="MbrSelector">
      <import name="org.spinney.descriptors.MbrSelector"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="DependencyConverter">
      <import name="org.spinney.descriptors.DependencyConverter"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>constituents</name>
    <description>The 50 best trees of a latent PCFG, a reranker, minimum Bayes risk for F1, and dependencies by head rules.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/language</parameter>
          <parameter>PosTagger/language</parameter>
          <parameter>ConstituentParser/language</parameter>
          <parameter>Reranker/language</parameter>
          <parameter>MbrSelector/language</parameter>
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
          <parameter>Reranker/modelLocation</parameter>
          <parameter>MbrSelector/modelLocation</parameter>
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
          <parameter>ConstituentParser/foreignTags</parameter>
          <parameter>Reranker/foreignTags</parameter>
          <parameter>MbrSelector/foreignTags</parameter>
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
          <parameter>Reranker/skipUnknownLanguages</parameter>
          <parameter>MbrSelector/skipUnknownLanguages</parameter>
          <parameter>DependencyConverter/skipUnknownLanguages</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>50</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>listVariant</name>
        <value><string>pcfg</string></value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Segmenter</node>
        <node>PosTagger</node>
        <node>ConstituentParser</node>
        <node>Reranker</node>
        <node>MbrSelector</node>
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
