// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/programs.h"

#include "support/bytes.h"
#include "support/installpaths.h"

#include <KLocalizedString>
#include <QProcess>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString sceneryProgram()
{
    const QString found = findProgram(u"scenery"_s);
    return found.isEmpty() ? u"scenery"_s : found;
}

}

QString findProgram(const QString &name)
{
    // A prefix in the home folder need not be on the PATH of a graphical session.
    const QString found = QStandardPaths::findExecutable(name);
    return found.isEmpty() ? QStandardPaths::findExecutable(name, {QStringLiteral(SCENERY_BINDIR)}) : found;
}

void runScenery(const QStringList &arguments, const std::function<void(const QString &)> &ended, const QByteArray &input)
{
    auto *process = new QProcess;
    QObject::connect(process, &QProcess::finished, process, [=](int status, QProcess::ExitStatus exit) {
        const QString message = QString::fromUtf8(process->readAllStandardError()).trimmed().section(u'\n', -1);
        ended(status == 0 && exit == QProcess::NormalExit ? QString() : message.isEmpty() ? process->errorString() : message);
        process->deleteLater();
    });
    QObject::connect(process, &QProcess::errorOccurred, process, [=](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart) {
            ended(i18n("Cannot start “%1”.", process->program()));
            process->deleteLater();
        }
    });
    process->start(sceneryProgram(), arguments);
    if (process->isOpen()) {
        process->write(input);
        process->closeWriteChannel();
    }
}

void runSceneryOn(const QStringList &arguments, const QStringList &operands, const std::function<void(const QString &)> &ended)
{
    runScenery(arguments + QStringList{u"--names-from=-"_s, u"-0"_s}, ended, toBytes(operands.join(QChar::Null)));
}

QString launchScenery(const QStringList &arguments)
{
    return QProcess::startDetached(sceneryProgram(), arguments) ? QString() : i18n("Cannot start “%1”.", sceneryProgram());
}

}
