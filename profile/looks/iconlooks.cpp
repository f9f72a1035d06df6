// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/looks/iconlooks.h"

#include "grammar/rules/check.h"
#include "grammar/rules/rulegrammar.h"
#include "profile/pins/backdroppin.h"
#include "profile/store/store.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "support/guard.h"

#include <KLocalizedString>
#include <QCoreApplication>
#include <QScopeGuard>

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Grammar::Rules::LookFiles;
using Grammar::Rules::RuleGrammar;
using Grammar::Rules::RuleSet;

struct KnownLooks {
    std::mutex mutex;
    QHash<QString, std::shared_ptr<const RuleGrammar>> installed;
    QString triedId;
    std::shared_ptr<const RuleGrammar> tried;
};

/// It is never destroyed, since a thread may still draw when the program ends.
KnownLooks &knownLooks()
{
    static auto *known = new KnownLooks;
    return *known;
}

QString looksFolder()
{
    return dataFolder() + "/looks"_L1;
}

LookFiles checkedFiles(const QString &folder)
{
    const RuleSet look(LookFiles::fromFolder(folder));
    checkStructure(look);
    checkPinwheels(look);
    return look.files;
}

std::filesystem::path nativePath(const QString &path)
{
    return toBytes(path).toStdString();
}

}

bool isIconLookId(const QString &text)
{
    return text == doodlesId || (text.size() == 16 && text == seedText(text.toULongLong(nullptr, 16)));
}

LookFiles filesOfIconLook(const QString &id)
{
    if (id == doodlesId) {
        return LookFiles::builtIn(id);
    }
    const QString folder = looksFolder() + u'/' + id;
    if (!isIconLookId(id) || !isFolder(folder)) {
        throw Error(i18n("the look %1 is not installed", printable(id.left(80))));
    }
    LookFiles files = LookFiles::fromFolder(folder);
    if (seedText(files.digest()) != id) {
        throw Error(i18n("the files in “%1” have changed; install the look again", printable(folder)));
    }
    return files;
}

std::shared_ptr<const Grammar::IconGrammar> iconLookOf(const QString &id)
{
    KnownLooks &known = knownLooks();
    const std::scoped_lock lock(known.mutex);
    if (id == known.triedId) {
        return known.tried;
    }
    std::shared_ptr<const RuleGrammar> &grammar = known.installed[id];
    if (!grammar) {
        grammar = std::make_shared<const RuleGrammar>([id] {
            std::optional<LookFiles> files;
            logFailure([&] {
                const RuleSet look(filesOfIconLook(id));
                checkStructure(look);
                files = look.files;
            });
            return files ? *files : LookFiles::builtIn(u"look3"_s);
        });
    }
    return grammar;
}

QString tryIconLook(const QString &folder)
{
    const LookFiles files = checkedFiles(folder);
    KnownLooks &known = knownLooks();
    const std::scoped_lock lock(known.mutex);
    known.tried = std::make_shared<const RuleGrammar>([files] { return LookFiles(files); });
    return known.triedId = seedText(files.digest());
}

void writeLook(const LookFiles &files, const QString &folder)
{
    std::error_code error;
    const auto check = [&] {
        if (error) {
            throw Error(i18n("cannot write “%1”: %2", printable(folder), QString::fromStdString(error.message())));
        }
    };
    if (std::error_code ignored; std::filesystem::exists(nativePath(folder), ignored) && !listFolder(folder).isEmpty()) {
        throw Error(i18n("the folder “%1” is not empty", printable(folder)));
    }
    const QString draft = folder + ".part-"_L1 + QString::number(QCoreApplication::applicationPid());
    const auto cleanUp = qScopeGuard([&] { std::filesystem::remove_all(nativePath(draft), error); });
    for (const auto &[name, content] : files.contents().asKeyValueRange()) {
        const QString path = draft + u'/' + name;
        std::filesystem::create_directories(nativePath(path).parent_path(), error);
        check();
        writeFile(path, content);
    }
    std::filesystem::rename(nativePath(draft), nativePath(folder), error);
    check();
}

QString installIconLook(const QString &folder)
{
    const LookFiles files = checkedFiles(folder);
    QString id = seedText(files.digest());
    try {
        filesOfIconLook(id);
    } catch (const Error &) {
        const QString copy = looksFolder() + u'/' + id;
        // A copy that was edited in place is someone's work.
        std::error_code error;
        std::filesystem::rename(nativePath(copy), nativePath(copy + ".changed"_L1), error);
        writeLook(files, copy);
    }
    return id;
}

QList<IconLook> iconLooks()
{
    QList<IconLook> looks;
    for (const QString &id : QStringList{doodlesId} + (isFolder(looksFolder()) ? listFolder(looksFolder()) : QStringList())) {
        if (isIconLookId(id)) {
            logFailure([&] { looks.append({id, RuleSet(filesOfIconLook(id)).title}); });
        }
    }
    return looks;
}

}
