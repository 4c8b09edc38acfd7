<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.ArcRecorder</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>ArcRecorder</name>
    <description>Records the basic arcs that the document has, from any parser, as a ParseList.</description>
    <configurationParameters>
      <configurationParameter>
        <name>parser</name>
        <description>The name to give the list.</description>
        <type>String</type>
        <mandatory>true</mandatory>
      </configurationParameter>
    </configurationParameters>
    <typeSystemDescription>
      <imports><import name="org.spinney.typesystem.Spinney"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
        </inputs>
        <outputs>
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
