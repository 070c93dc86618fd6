/**
 * Grades on other machines, through RabbitMQ. A web node's {@link
 * org.lectern.web.grading.broker.RemoteWorkers} sends the sandbox's own requests, and a {@link
 * org.lectern.web.grading.broker.WorkerNode} replies. A request carries its whole exercise, so a
 * worker node needs neither the store nor the course. {@link
 * org.lectern.web.grading.broker.BrokerQueues} names the queues.
 */
package org.lectern.web.grading.broker;
