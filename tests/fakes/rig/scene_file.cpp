#include "tests/fakes/rig/scene_file.h"

#include "tests/fakes/radio/scene.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"

#include <QSaveFile>
#include <QTemporaryDir>

#include <SoapySDR/Modules.hpp>
#include <SoapySDR/Version.hpp>

namespace safet::test {
namespace {

/// One file for the whole process, since the environment must not change under running threads.
QString scenePath()
{
    static const QTemporaryDir folder;
    static const QString path = [] {
        qputenv(sceneVariable, folder.filePath("scene").toLocal8Bit());
        qputenv("SOAPY_SDR_PLUGIN_PATH", buildPath("fakes/fakeSupport").toLocal8Bit());
        return folder.filePath("scene");
    }();
    return path;
}

} // namespace

const double livePace = SAFET_LIVE_PACE;

SceneFile::SceneFile(const QStringList &radios, const QString &air, double pace)
    : m_clock(pace, m_epochS),
      m_air(QString("epoch_s=%1,pace=%2,%3").arg(m_epochS, 0, 'f', 6).arg(pace).arg(air))
{
    setRadios(radios);
}

SceneFile::~SceneFile()
{
    QFile::remove(scenePath());
    QFile::remove(scenePath() + ".log");
}

void SceneFile::setRadios(const QStringList &radios)
{
    QSaveFile file(scenePath());
    if (!file.open(QIODevice::WriteOnly)
        || file.write((QStringList(m_air) + radios).join('\n').toUtf8()) < 0 || !file.commit())
        throw std::runtime_error("cannot write the scene");
}

QStringList SceneFile::log()
{
    return QString(contentsOf(scenePath() + ".log")).split('\n', Qt::SkipEmptyParts);
}

bool SceneFile::loadRtlSdrModule()
{
    static const bool loaded = [] {
        const std::string module = SAFET_SOAPY_LIBDIR "/SoapySDR/modules"
                                 + SoapySDR::getABIVersion() + "/librtlsdrSupport.so";
        scenePath();
        qputenv("SOAPY_SDR_PLUGIN_PATH", qgetenv("SOAPY_SDR_PLUGIN_PATH") + ':' + module.c_str());
        return SoapySDR::loadModule(module).empty();
    }();
    return loaded;
}

} // namespace safet::test
