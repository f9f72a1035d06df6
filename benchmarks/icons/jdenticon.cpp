// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/icons/jdenticon.h"

#include "tests/harness/harness.h"

#include <QFileInfo>
#include <QProcess>

using namespace Qt::StringLiterals;

namespace Scenery::Bench
{
namespace
{

QByteArray runProgram(const QString &program, const QStringList &arguments, const QByteArray &input = {})
{
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        qFatal("%s failed, and the comparison with jdenticon needs it", qPrintable(program));
    }
    return process.readAllStandardOutput();
}

double runJdenticon(const QStringList &names, const QString &output)
{
    const QString prefix = Testing::buildPath(u"jdenticon"_s);
    const QString module = prefix + "/node_modules/jdenticon"_L1;
    if (!QFileInfo::exists(module)) {
        runProgram(u"npm"_s,
                   {u"install"_s, u"--prefix"_s, prefix, u"--ignore-scripts"_s, u"--no-audit"_s, u"--no-fund"_s, u"jdenticon@3.3.0"_s});
    }
    return runProgram(u"node"_s, {Testing::sourcePath(u"benchmarks/icons/jdenticon.js"_s), module, output}, names.join(u'\n').toUtf8())
        .toDouble();
}

}

QList<QImage> jdenticons(const QStringList &names)
{
    const QTemporaryDir folder;
    runJdenticon(names, folder.path());
    QList<QImage> icons;
    for (qsizetype index = 0; index < names.size(); ++index) {
        icons.append(QImage(folder.filePath(QString::number(index) + ".png"_L1)).convertToFormat(QImage::Format_ARGB32_Premultiplied));
    }
    return icons;
}

double jdenticonMilliseconds(const QStringList &names)
{
    return runJdenticon(names, {});
}

}
