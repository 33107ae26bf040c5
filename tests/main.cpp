// The entry point of every test program: test-SUITE CLASS [Qt Test options].

#include "tests/support/test_registry.h"

#include <QTemporaryDir>

#ifdef QT_NETWORK_LIB
#include <QNetworkProxyFactory>
#endif
#ifdef QT_WIDGETS_LIB
#include <QApplication>
using TestApplication = QApplication;
#else
#include <QCoreApplication>
using TestApplication = QCoreApplication;
#endif

int main(int argc, char **argv)
{
    // Tests see no display, no installed radio driver and none of the user's files.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("SOAPY_SDR_ROOT", "/nonexistent");
    for (const char *name :
         {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toLocal8Bit());

    const TestApplication application(argc, argv);
#ifdef QT_NETWORK_LIB
    // Looking for the system's proxy may use the network.
    QNetworkProxyFactory::setUseSystemConfiguration(false);
#endif
    return safet::test::runRegistered(TestApplication::arguments());
}
