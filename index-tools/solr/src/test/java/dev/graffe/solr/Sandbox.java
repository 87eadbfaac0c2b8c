package dev.graffe.solr;

import java.io.File;
import java.io.FilePermission;
import java.net.SocketPermission;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.Permission;
import java.security.Permissions;
import java.security.Policy;
import java.security.ProtectionDomain;
import java.util.PropertyPermission;

/**
 * Runs a node under a security manager, as {@code bin/solr} does. The plug-in jar gets only some of
 * what Solr's own policy grants to all code.
 */
@SuppressWarnings("removal")
final class Sandbox extends Policy {
  private final Permissions granted = new Permissions();

  private Sandbox(Path home) {
    granted.add(new FilePermission(home + "/-", "read,write,delete"));
    granted.add(new PropertyPermission("*", "read"));
    granted.add(new SocketPermission("127.0.0.1:1024-", "connect,resolve"));
    for (String name :
        new String[] {"getenv.*", "modifyThread", "getClassLoader", "accessDeclaredMembers"}) {
      granted.add(new RuntimePermission(name));
    }
    // Stands for Solr's installation, from which classes are loaded.
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      granted.add(new FilePermission(jar, "read"));
    }
  }

  static void install(Path home) {
    if (Runtime.version().feature() < 24) {
      Policy.setPolicy(new Sandbox(home));
      System.setSecurityManager(new SecurityManager());
    }
  }

  @Override
  public boolean implies(ProtectionDomain domain, Permission permission) {
    CodeSource source = domain.getCodeSource();
    return source == null
        || source.getLocation() == null
        || !source.getLocation().getPath().endsWith("/graffe-solr.jar")
        || granted.implies(permission);
  }
}
