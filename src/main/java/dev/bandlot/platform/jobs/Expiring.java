package dev.bandlot.platform.jobs;

/** Something that ends at a set time, and must stay ended if the database's clock then steps back. */
public interface Expiring {

    /** Records for good that those whose time has passed are over. Any number of replicas may do so at once. */
    void markExpired();
}
