<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.TreeVoter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>TreeVoter</name>
    <description>Finds the tree with the most votes from several parsers' best trees.</description>
    <configurationParameters>
      <configurationParameter>
        <name>parsers</name>
        <description>The names of the lists that vote. If it is not set, all lists of dependency trees do.</description>
        <type>String</type>
        <multiValued>true</multiValued>
      </configurationParameter>
      <configurationParameter>
        <name>weights</name>
        <description>The weight of each of the parsers. If it is not set, all weigh the same.</description>
        <type>Float</type>
        <multiValued>true</multiValued>
      </configurationParameter>
      <configurationParameter>
        <name>projective</name>
        <description>Whether arcs must not cross.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>projective</name>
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
