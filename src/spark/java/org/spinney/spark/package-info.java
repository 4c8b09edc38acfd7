/**
 * The job that runs a pipeline on Apache Spark. It is built by the Maven profile {@code spark}.
 *
 * <pre>{@code
 * spark-submit spinney-spark.jar hdfs:///corpus -o hdfs:///parsed --to parquet
 * }</pre>
 */
@NullMarked
package org.spinney.spark;

import org.jspecify.annotations.NullMarked;
