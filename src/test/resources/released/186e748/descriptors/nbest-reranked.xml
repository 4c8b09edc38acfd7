<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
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
    <name>nbest-reranked</name>
    <description>A reranker that spinney nbest trained, and minimum Bayes risk, over another parser's lists.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Reranker/language</parameter>
          <parameter>MbrSelector/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder that spinney train wrote.</description>
        <type>String</type>
        <overrides>
          <parameter>Reranker/modelLocation</parameter>
          <parameter>MbrSelector/modelLocation</parameter>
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
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>listVariant</name>
        <value><string>nbest</string></value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Reranker</node>
        <node>MbrSelector</node>
        <node>DependencyConverter</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
        </inputs>
        <outputs>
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
