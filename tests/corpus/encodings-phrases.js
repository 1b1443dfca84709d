// Model-written phrases, each the whole of a record's evidence. Most have one word that is not ASCII.
const phrases = (text) => text.trim().split(/\s*[|\n]\s*/)

export const WESTERN = phrases(`
Histoire générale | Le théâtre | La société rurale | Les années folles | Une vie à Paris | Le château fort
Cours de français | L'été meurtrier | Musée du Louvre | Poésie complète | Le père Goriot | Noël en Provence
Études sur Proust | La forêt | Hôtel du Nord | Le goût du vin | L'île au large | Mémoires | République
Le passé simple | Québec | Montréal | Bibliothèque nationale | Où va le monde | Le maïs | Sœur Anne | Présence
Über den Wolken | Die Brüder | Köln | Universität Wien | Die Länder | Große Werke | Märchen | Österreich
Schöne Welt | Zürich | Erzählungen | Die Straße | Beiträge | Wörterbuch | Göttingen | Bäume | Französisch
Historia de España | El niño | García Lorca | América Latina | México | Bogotá | La nación | José Luis
Martínez, Ana | Pérez, Juan | El señor | Perú | Música popular | Fernández, Luis | ¿Quién sabe? | Política
São Paulo | Educação | João Cabral | Camões | Português | História do Brasil | Coração | Três contos | Antônio
København | På landet | Århus | Blåbær | Göteborg | Svenska språket | Søren Aaby | Kærlighed | Tromsø | Malmö
Hämeenlinna | Jyväskylä | Päivä | Ísland | Þjóðsögur | Norsk årbok | Från Lund | Bjørnson | Miljö | Växjö
La città | Perché no | Niccolò | België | Brontë, Anne | Gaudí | Naïve art
£12.99 | Price £5 | €20 | ©1998 | Copyright © 2004 | Windows® guide | 40° north | 8½ inches | § 12 | 25 m²
The author’s life | “Home” again | 1914–1918 | War — and peace | And so… | « Bonjour » | 2ª ed. | Nº 4
`)

export const ROMANISED = phrases(`
Russkai︠a︡ literatura | Tolstoĭ | Gorʹkiĭ | Ėkonomika | Obʺedinenie | T︠S︡vetaeva | Ukraïna | Fëdor | Izdatelʹstvo
Dvořák | Čapek | Dějiny | Město | Příběh | Škoda | Život | Němcová | Můj domov | Plzeň | Řeč | Společnost | Naše doba
Miloš | Andrić | Đorđe | Književnost | Društvo | Hrvatsko pjesništvo | Slovenščina | Ljubiša | Ľudia | Češka
Łódź | Wałęsa | Gdańsk | Książka | Śląsk | Państwowe | Miłosz | Dąbrowski | Pamięć | Też | Powieść
Tārīkh | Muḥammad | ʻAbd Allāh | al-Qurʼān | Miṣr | Riyāḍ | al-ʻArab | Shuʻarāʼ | Naẓar | Jāmiʻ | Muṣṭafá | Ṭahā
Việt Nam | Nguyễn | Hà Nội | Lịch sử | Văn học | Đà Nẵng | Người | Thơ | Trần | Phương | Huế | Tiểu thuyết
Yiśraʼel | Ḥayim | ha-ʻIvrit | Ṿe-ha-aretz | Meḥḳarim | Shemuʼel | Yaʻaḳov | Toldot ha-ḳehilah
Kr̥ṣṇa | Saṃskr̥ta | Rāmāyaṇa | Śiva | Gaṅgā | Pañcatantra | Tamil̲ | Hindī | Ṛgveda | K̲h̲ān | Cir̲ukatai | Nāṭaka
Tōkyō | Kenkyū | Shinʼichi | Ōsaka | Chūō Kōron | Hanʼguk | Sŏul | Chʻoe | Chŏnjaeng | Lü Xun | Tʻai-pei
Atatürk | Doğan | Işık | İstanbul | Kitabı | Bucureşti | Română | Petőfi | Rīga | Lietuvių | Hellēnikē | Tėvynė
`)

/** The costs in usage.ts were not adjusted to fit these two lists. */
export const UNSEEN_WESTERN = phrases(`
Traité de chimie | La pensée sauvage | Le siècle des ombres | Économie politique | Leçons de choses | Côte d'Ivoire
Un été | La fête | Genève | Les misérables | Ouvrage collectif publié | Âge classique | Le rôle du juge | Molière
Défense | Création | Lycée | Numéro 3 | Sénégal | Maître Jacques | Août 1914 | Médecine | Algérie | Voilà
München | Düsseldorf | Die Räuber | Französische Lyrik | Tätigkeit | Völker | Gespräche | Fußball | Ärzte
Jahrbücher | Höhle | Sämtliche Werke | Böll, Heinrich | Anfänge | Behörde | Qualität | Öffentlich | Prüfung
Córdoba | Años de lucha | Poesía | Sánchez, Eva | Crítica | Muñoz | Análisis | Teoría | Ramón | Número dos
Compañía | Jesús | Andrés Bello | Panamá | Países | Ángel | Económica | Inglés | Rodríguez | Espíritu
Brasília | Ciência | Irmãos | Lições | Memórias | Gonçalves | Maranhão | Café com leite | Época | Saúde
Året runt | Lagerlöf | Närke | Små barn | Første bind | Næring | Ålborg | Bokmål | Sjöfart | Väinö | Työ | Sør
Università | Così | Poëzie | Reykjavík | £3.50 | £100 (pbk.) | ©2011 | © Crown | ¥2000 | Children’s books | ‘Tis so | 12°
`)

export const UNSEEN_ROMANISED = phrases(`
Dostoevskiĭ | Istorii︠a︡ Rossii | Zhiznʹ | Poėzii︠a︡ | Sʺezd | I︠U︡riĭ | Kyïv | Bŭlgarska | Revoli︠u︡t︠s︡ii︠a︡ | Semʹi︠a︡
Hašek | Člověk | Svět | Kněz | Jiří | Třicet | Básně | Národní | Smrť | Košice | Umění | Válka | Štúr | Muž
Krleža | Njegoš | Pesništvo | Petrović | Izveštaj | Rečnik | Građa | Prešeren | Kraków | Wrocław | Różewicz | Część
Dīwān | Aḥmad | al-Qāhirah | Ḥusayn | Maʻrifah | Ṣaḥīḥ | Masāʼil | Taṭawwur | Baghdād | Fiqh al-lughah wa-ʻilm | Ḍayf
Hồ Chí Minh | Truyện | Sài Gòn | Chiến tranh | Dương | Những | Phạm | Đại học | Quốc gia | Tự do | Lê Lợi
Sipurim ḥadashim | Tel-Aviv ṿe-Yafo | Mosheh Yeḥezḳel | ʻAm ʻoved | Śarah | Peʼer | Miḳra | Ṭevaʻ
Mahābhārata | Upaniṣad | Saṅgīta | Bhāshā | Kālidāsa | Dharmaśāstra | Jñāna | Saṃgraha | Paṇḍita | Ilakkiyam āyvu
Kyōto | Nihon bungaku zenshū | Ryūnosuke | Shōwa | Junʼichirō | Gendai shisō | Kōbō | Munhak yŏnʼgu | Pʻyŏngyang
`)
