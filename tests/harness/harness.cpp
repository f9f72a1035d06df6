// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/harness.h"

#include "profile/store/store.h"
#include "support/files.h"
#include "tests/harness/folders.h"

#include <QCoreApplication>
#include <QDir>
#include <QLoggingCategory>
#include <QProcess>

#include <filesystem>
#include <limits>

#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

void prepend(const char *variable, const QString &folder, const QByteArray &fallback = {})
{
    const QByteArray rest = qEnvironmentVariableIsEmpty(variable) ? fallback : qgetenv(variable);
    const QByteArray first = QFile::encodeName(folder);
    if (!rest.startsWith(first)) {
        qputenv(variable, rest.isEmpty() ? first : QByteArray(first + ':' + rest));
    }
}

}

QString sourcePath(const QString &relative)
{
    return QStringLiteral(SCENERY_SOURCE_DIR "/") + relative;
}

QString buildPath(const QString &relative)
{
    return QStringLiteral(SCENERY_BINARY_DIR "/") + relative;
}

Profile::Profile()
{
    if (!m_folder.isValid()) {
        qFatal("cannot make a temporary folder: %s", qPrintable(m_folder.errorString()));
    }
    for (const auto &[variable, folder] : {std::pair{"HOME", "home"},
                                           {"XDG_CONFIG_HOME", "config"},
                                           {"XDG_DATA_HOME", "data"},
                                           {"XDG_CACHE_HOME", "cache"},
                                           {"XDG_STATE_HOME", "state"},
                                           {"XDG_RUNTIME_DIR", "run"}}) {
        const QString made = m_folder.filePath(QLatin1StringView(folder));
        QDir().mkdir(made, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        qputenv(variable, QFile::encodeName(made));
    }
    // No test may reach the user's own session bus. One that needs a bus starts its own.
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    // KDE's crash handler would take a crash from the sanitizer, and open a window that offers to report it.
    qputenv("KDE_DEBUG", "1");
    // Without a system bus, these two complain at every preview job.
    QLoggingCategory::setFilterRules(u"kf.solid.*=false\nkf.kio.gui=false"_s);
    prepend("PATH", buildPath(u"bin"_s));
    prepend("QT_PLUGIN_PATH", buildPath(u"bin"_s));
    prepend("XDG_DATA_DIRS", buildPath(u"share"_s), "/usr/local/share:/usr/share");
    QCoreApplication::addLibraryPath(buildPath(u"bin"_s));
}

Profile::~Profile()
{
    // QTemporaryDir cannot remove names that are not UTF-8.
    m_folder.setAutoRemove(false);
    std::error_code ignored;
    std::filesystem::remove_all(QFile::encodeName(m_folder.path()).toStdString(), ignored);
}

QString Profile::path(const QString &relative) const
{
    return m_folder.filePath(relative.isEmpty() ? u"home"_s : QString("home/"_L1 + relative));
}

QString Profile::write(const QString &relative, const QByteArray &content) const
{
    QDir().mkpath(QFileInfo(path(relative)).path());
    writeFile(path(relative), content, Durability::IfReplacing);
    return path(relative);
}

void discardData()
{
    const QTemporaryDir bin(dataFolder() + "-discarded"_L1);
    QDir().rename(dataFolder(), bin.filePath(u"data"_s));
}

Outcome scenery(const QByteArrayList &arguments, const QByteArray &input, const QByteArrayList &prefix)
{
    // QProcess takes strings and would spoil bytes that are not UTF-8, so the child starts the program itself.
    QByteArrayList words = QByteArrayList{"env"} + prefix + QByteArrayList{QFile::encodeName(buildPath(u"bin/scenery"_s))} + arguments;
    std::vector<char *> argv;
    for (QByteArray &word : words) {
        argv.push_back(word.data());
    }
    argv.push_back(nullptr);

    QProcess process;
    process.setChildProcessModifier([&] { ::execv("/usr/bin/env", argv.data()); });
    process.start(u"false"_s);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(600'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

double meanDifference(const QImage &one, const QImage &other)
{
    if (one.isNull() || one.size() != other.size()) {
        return std::numeric_limits<double>::infinity();
    }
    const QImage first = one.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    const QImage second = other.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    qint64 sum = 0;
    for (int y = 0; y < first.height(); ++y) {
        const uchar *a = first.constScanLine(y);
        const uchar *b = second.constScanLine(y);
        for (int at = 0; at < first.width() * 4; ++at) {
            sum += std::abs(a[at] - b[at]);
        }
    }
    // Two opaque pictures cannot differ in alpha, which would only thin the mean.
    const double channels = one.hasAlphaChannel() || other.hasAlphaChannel() ? 4 : 3;
    return static_cast<double>(sum) / (channels * first.width() * first.height());
}

}
