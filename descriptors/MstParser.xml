<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.MstParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>MstParser</name>
    <description>Finds the k best dependency trees of each sentence.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the model. If it is not set, the document's is used, and failing that English.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>first-order, which is the default, second-order or clustered.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model file, or a folder that spinney train wrote, to use instead of the included models.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most trees to list for a sentence.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>keepArcs</name>
        <description>Whether every tree must contain the basic arcs that the document already has.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>writeConfidence</name>
        <description>Whether to write the probability of each token's head.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>maxSentenceLength</name>
        <description>A sentence of more words is parsed in pieces, which are joined into one tree.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>bagging</name>
        <description>How to combine a bagged model: maximum, average, geometric or harmonic.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>projective</name>
        <description>Whether arcs must not cross. If it is not set, the model does what was best in training.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>labelling</name>
        <description>What part labels have in a list: afterwards, scored or alternatives. If it is not set, it is afterwards.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>constrained</name>
        <description>Whether trees must obey the constraints that were learned with the model, if it has any.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the model's: auto, to decide for each document; none; or any of upos, xpos and features, joined by +.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>1</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>keepArcs</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>writeConfidence</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>maxSentenceLength</name>
        <value><integer>500</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>bagging</name>
        <value><string>geometric</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>constrained</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>foreignTags</name>
        <value><string>auto</string></value>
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
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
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
